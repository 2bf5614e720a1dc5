package dev.langbox.sqlinjava;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.Policy;
import dev.langbox.Snapshot;
import dev.langbox.grammars.Java;
import dev.langbox.grammars.JavaSqlJavaEditor;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each statement of {@code meanings.txt} does on SQLite what it plainly says, or is refused. */
class MeaningTest {
  private static final String BEFORE =
      """
      import java.util.*; public class A { record User(int id, String name) {}
        static int abs(int x) { return 100; }
        public static Object run(java.sql.Connection connection) throws Exception {
          int id = 2, i = 1, limit = 9; String name = "Kit"; boolean flag = true;
          User user = new User(2, "Kit"); List<Integer> ids = new ArrayList<>(List.of(1, 3)); return (
      """;
  private static final String AFTER = "); } }";
  private static final String BOXED = "boxed ";

  @TempDir Path folder;

  static Stream<Arguments> cases() throws IOException {
    try (InputStream in = MeaningTest.class.getResourceAsStream("meanings.txt")) {
      List<String> lines =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.isBlank() && !line.startsWith("#"))
              .toList();
      List<Arguments> cases = new ArrayList<>();
      for (int i = 0; i < lines.size(); i += 2) {
        String outcome = lines.get(i + 1);
        if (!outcome.startsWith(BOXED)) {
          cases.add(Arguments.of(lines.get(i).replaceAll("[⟦⟧]", ""), outcome));
        }
        if (lines.get(i).contains("⟦")) {
          cases.add(Arguments.of(lines.get(i), outcome.replaceFirst("^" + BOXED, "")));
        }
      }
      return cases.stream();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aStatementHasItsOutcome(String marked, String expected) throws Exception {
    int column = marked.replaceAll("[⟦⟧]", "").indexOf('^') + 1;
    String place = (BEFORE.lines().count() + 1) + ":" + column + ": ";
    String outcome =
        outcomeOf(open(marked.replace("^", "").replace('⊕', '^').replace("\\n", "\n")));
    if (expected.startsWith("rows:")) {
      assertThat(outcome).isEqualTo(expected);
    } else {
      assertThat(outcome).startsWith(expected.replaceFirst(": ", ": " + place));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A { void f(int x) { g(§); } }",
        "class A { void f() { g(§); } int x; }",
        "class A { int x; class B { Object o = §; } }",
        "class B<T> { int x; } class C extends B<C> {} class A extends C { Object o = §; }",
        "class B { int x; } class A { Object o = new B() { Object o = §; }; }",
        "record A(int x) { void f() { g(§); } }",
        "enum A { x; Object o = §; }",
        "import static p.B.x; class A { Object o = §; }",
        "class A { void f() { Object x = 1, y = §; } }",
        "class A { void f() { for (int x : y) { g(§); } } }",
        "class A { void f() { for (int x = 0; ; ) { g(§); } } }",
        "class A { void f() { try (var x = y()) { g(§); } } }",
        "class A { void f() { try {} catch (E x) { g(§); } } }",
        "class A { void f() { switch (y) { case 1: int x; case 2: g(§); } } }",
        "class A { void f() { if (!(y instanceof Long x)) return; g(§); } }",
        "class A { Object o = f(x -> g(§)); }",
        "class A { void f(int x) { g(SELECT 1 + A.one(§)); } }"
      })
  void everyKindOfVariableIsSeen(String text) {
    assertThat(refusalOf(text)).contains("x may be a column or Java's");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A { void f() { g(§); int x; } }",
        "class A { void f() { { int x; } g(§); } }",
        "class A { void f(int x) {} void g() { g(§); } }",
        "class A { record B(int x) {} Object o = §; }",
        "class A { void f() { for (var x : g(§)) {} } }"
      })
  void aVariableOutOfScopeIsNoObstacle(String text) {
    assertThat(refusalOf(text)).isEmpty();
  }

  private static String refusalOf(String text) {
    try {
      String statement = "(DELETE FROM t WHERE a = x)";
      Translator.translate(JavaSqlJavaEditor.open(text.replace("§", statement)).snapshot());
      return "";
    } catch (RefusedException e) {
      return e.getMessage();
    }
  }

  /** The policy finds the boxes, unless they are marked. */
  private static Snapshot<Java.CompilationUnit> open(String statement) {
    String plain = statement.replaceAll("[⟦⟧]", "");
    if (plain.equals(statement)) {
      return JavaSqlJavaEditor.open(BEFORE + plain + AFTER).snapshot();
    }
    JavaSqlJavaEditor editor = JavaSqlJavaEditor.open(BEFORE + plain + AFTER, Policy.manual());
    int offset = BEFORE.length();
    editor.insertBox(offset, offset + plain.length(), "Sql");
    String[] pieces = statement.split("[⟦⟧]", -1);
    for (int i = 0; i < pieces.length; i++) {
      if (i % 2 == 1) {
        editor.insertBox(offset, offset + pieces[i].length(), "Java");
      }
      offset += pieces[i].length();
    }
    return editor.snapshot();
  }

  private String outcomeOf(Snapshot<Java.CompilationUnit> source) throws Exception {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite::memory:");
        java.sql.Statement table = connection.createStatement()) {
      table.execute("CREATE TABLE people (id INTEGER, name TEXT, age INTEGER)");
      table.execute("INSERT INTO people VALUES (1, 'Ada', 36), (2, 'Kit', 9), (3, 'Bo', 3)");
      Path java = Files.writeString(folder.resolve("A.java"), Translator.translate(source));
      try (PreparedStatement statement = (PreparedStatement) Programs.run(java, "A", connection)) {
        return rowsOf(
            statement.execute()
                ? statement.getResultSet()
                : table.executeQuery("SELECT id || ':' || name || ':' || age FROM people"));
      }
    } catch (RefusedException e) {
      return "refused: " + e.problems().get(0);
    } catch (InvocationTargetException e) {
      return "throws: " + e.getCause().getMessage();
    }
  }

  private static String rowsOf(ResultSet rows) throws SQLException {
    StringBuilder shown = new StringBuilder("rows:");
    while (rows.next()) {
      shown.append(' ').append(rows.getString(1));
    }
    return shown.toString();
  }
}
