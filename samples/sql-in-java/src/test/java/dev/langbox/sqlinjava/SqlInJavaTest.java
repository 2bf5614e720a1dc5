package dev.langbox.sqlinjava;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.SourceFile;
import dev.langbox.grammars.JavaSqlJavaEditor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Translates files, compiles the output with javac, and runs it on SQLite. */
class SqlInJavaTest {
  private static final String TIE = "class A { int a = SELECT 1, b = c(); }";

  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int translate(Path input, Path output) {
    return command(input.toString(), output.toString());
  }

  private int command(String... arguments) {
    return SqlInJava.run(List.of(arguments), new PrintStream(out), new PrintStream(err));
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("A.jsql"), text);
  }

  private Object run(Path input, String className) throws Exception {
    Path java = folder.resolve(className + ".java");
    assertThat(translate(input, java)).as(err::toString).isZero();
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite::memory:")) {
      return Programs.run(java, className, connection);
    }
  }

  /** Returns the one value that a query gives. Its first line is line 2 of the file. */
  private Object valueOf(String query) throws Exception {
    return run(
        write(
            """
            public class A { public static Object run(java.sql.Connection connection) throws Exception {
              String[] names = {"zero", "' OR 1 --"}; int i = 1; String none = null; return one(%s);
              }
              static Object one(java.sql.PreparedStatement query) throws Exception {
                try (query; var rows = query.executeQuery()) {
                  return rows.next() ? rows.getObject(1) : "no row";
                }
              }
            } // no line end
            """
                .formatted(query)
                .strip()),
        "A");
  }

  @Test
  void theExampleStoresAHostileNameAsItIs() throws Exception {
    assertThat(run(Path.of("example/People.jsql"), "People"))
        .isEqualTo(List.of("Ada", "x', 0); DROP TABLE people; --"));
  }

  @Test
  void bindsValuesInOrderAndLeavesNamesToSql() throws Exception {
    assertThat(valueOf("SELECT i || :i || (names[i]) || :i FROM (SELECT 'column' AS i)"))
        .isEqualTo("column1' OR 1 --1");
  }

  @Test
  void aHostileValueCannotWidenACondition() throws Exception {
    assertThat(valueOf("SELECT 'secret' WHERE 'owner' = names[i]")).isEqualTo("no row");
  }

  @Test
  void bindsALoneNull() throws Exception {
    assertThat(valueOf("SELECT typeof(:none)")).isEqualTo("null");
  }

  @Test
  void escapesTheSqlAsJavaText() throws Exception {
    String content = "\" + i + \" \\ \\n \\u0022 %s ? :i é😀\t\r\n.";
    assertThat(valueOf("SELECT '" + content + "' -- \\u000a ?\n || :i")).isEqualTo(content + "1");
  }

  @Test
  void translatesSqlInJavaInSql() throws Exception {
    assertThat(valueOf("SELECT 40 + A.one(SELECT :i + 1)")).isEqualTo(42);
  }

  @Test
  void keepsJavaOnItsLines() throws Exception {
    assertThat(
            valueOf(
                "SELECT\r\n1000 +\n(new Error().fillInStackTrace().getStackTrace()[0].getLineNumber())\n"))
        .isEqualTo(1004);
  }

  @Test
  void copiesPlainJava() throws IOException {
    String text = "class A { String s = \"SELECT 1\"; }\r\n";
    Path output = folder.resolve("new/A.java");
    assertThat(translate(write(text), output)).isZero();
    assertThat(Files.readString(output)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int a = 1 #;                 | 2:11:
          /*😀*/ int a = 1 #;          | 2:17:
          int a = SELECT 1, b = c();   | 2:9: ambiguous
          Object a = SELECT 1 + ?;     | 2:23: the parameter ? has no value
          Object a = SELECT 1 + :int;  | 2:23: the parameter :int has no value
          """)
  void refusesWithThePlaceAndKeepsTheOldOutput(String member, String message) throws IOException {
    Path input = write("class A {\n" + member + "\n}");
    Path output = Files.writeString(folder.resolve("A.java"), "old");
    assertThat(translate(input, output)).isOne();
    assertThat(err.toString()).startsWith(input + ":" + message);
    assertThat(output).hasContent("old");
  }

  @Test
  void aTextWithTooManyBoxesGetsAMessage() throws IOException {
    Path input = write("class A {\n" + "Object a = SELECT 1;\n".repeat(100_001) + "}");
    assertThat(translate(input, folder.resolve("A.java"))).isEqualTo(2);
    assertThat(err.toString()).startsWith(input + ": the text would have more than 100000 boxes");
  }

  @Test
  void followsAChoiceThatAnEditorSaved() throws IOException {
    JavaSqlJavaEditor editor = JavaSqlJavaEditor.open(TIE);
    editor.apply(editor.snapshot().choices().get(0));
    Path input = SourceFile.empty(folder.resolve("A.jsql")).save(editor.snapshot()).path();
    Path output = folder.resolve("A.java");
    assertThat(translate(input, output)).isZero();
    assertThat(output).content().contains("\"SELECT 1\"", "), b = c();");
  }

  @Test
  void anOptionIsNeverTakenForAFile() throws IOException {
    String input = write("class A {}").toString();
    assertThat(command(input, "--help")).isZero();
    assertThat(out.toString()).startsWith("usage");
    assertThat(command(input, "-o")).isEqualTo(2);
    assertThat(err.toString()).startsWith("usage");
  }

  @Test
  void explainsFilesThatCannotBeUsed() throws IOException {
    Path input = write("class A { Object o = SELECT 1; }");
    assertThat(translate(input, input)).isEqualTo(2);
    assertThat(translate(folder.resolve("absent"), input)).isEqualTo(2);
    assertThat(command()).isEqualTo(2);
    assertThat(err.toString())
        .contains("would replace the input", "absent: there is no such file", "usage");
    assertThat(input).hasContent("class A { Object o = SELECT 1; }");
  }
}
