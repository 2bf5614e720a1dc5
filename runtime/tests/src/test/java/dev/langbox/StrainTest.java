package dev.langbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.langbox.document.Limits;
import dev.langbox.grammars.JavaSqlEditor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits, deep trees, small heaps, and readers on other threads. */
class StrainTest {
  @Test
  void deepAndLongTreesAreVisitedPrintedAndCompared() {
    String text =
        "class A { int x = SELECT a IN (1"
            + ", 2".repeat(15_000)
            + ")"
            + " + 3".repeat(15_000)
            + "; }";
    Node root = JavaSqlEditor.open(text).snapshot().requireValid();
    List<Node> nodes = root.descendants().toList();

    assertThat(nodes).filteredOn(Token.class::isInstance).hasSizeGreaterThan(60_000);
    assertThat(nodes.equals(root.descendants().toList())).isTrue();
    assertThat(root.text()).isEqualTo(text);
  }

  @Test
  void boxesNestNoDeeperThanTheLimit() {
    EditorModel<?> editor =
        Editors.openAtCaret("JavaSqlJava", "class A { int x = ‸; }", Policy.standard());
    for (int depth = 0; depth < Limits.MAX_BOX_DEPTH; depth++) {
      editor.insertBox(editor.caret(), editor.caret(), depth % 2 == 0 ? "Sql" : "Java");
      editor.type(depth % 2 == 0 ? "SELECT " : "1 + ");
    }
    Snapshot<?> before = editor.snapshot();

    assertThatThrownBy(() -> editor.insertBox(editor.caret(), editor.caret(), "Sql"))
        .hasMessage("boxes nest at most 100 deep");
    assertThat(editor.snapshot()).isSameAs(before);
  }

  @Test
  void otherThreadsReadWholeSnapshotsWhileOneEdits() throws Exception {
    EditorModel<?> editor =
        Editors.openAtCaret(
            "JavaSql",
            "class A { void m() { ‸ } } /*" + " unclosed".repeat(1000),
            Policy.standard());
    List<Snapshot<?>> snapshots = new ArrayList<>();
    List<Future<String>> readings = new ArrayList<>();
    ExecutorService readers = Executors.newFixedThreadPool(3);
    try {
      for (String key : "int a = SELECT b, c FROM t WHERE d > 1; f(a);".split("")) {
        editor.type(key);
        Snapshot<?> now = editor.snapshot();
        for (int reader = 0; reader < 2; reader++) {
          snapshots.add(now);
          readings.add(readers.submit(() -> Editors.describe(now) + now.highlights(0, 99)));
        }
      }
      for (int i = 0; i < snapshots.size(); i++) {
        assertThat(readings.get(i).get())
            .isEqualTo(Editors.describe(snapshots.get(i)) + snapshots.get(i).highlights(0, 99));
      }
    } finally {
      readers.shutdownNow();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "shuffled, 64m, errors",
    "pasted, 256m, the limit is 33554432; unchanged",
    "typed, 256m, the limit is 33554432; unchanged",
    "crowded, 256m, '100000 boxes, which is the limit; unchanged'",
    "boxed, 96m, 15001 boxes",
    "sum, 128m, undone"
  })
  void aSmallHeapIsEnough(String job, String heap, String expected) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx" + heap,
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName(),
                job)
            .redirectErrorStream(true)
            .start();

    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .endsWith(expected);
    assertThat(process.waitFor()).isZero();
  }

  /** Runs in a JVM of its own. */
  static final class SmallHeap {
    private SmallHeap() {}

    public static void main(String[] arguments) {
      if (arguments[0].equals("shuffled")) {
        String[] tokens =
            "class a ( ) { } ; , = < > 1 \"s\" new if . -> SELECT FROM [ ] int".split(" ");
        String line =
            new Random(1)
                .ints(35_000, 0, tokens.length)
                .mapToObj(i -> tokens[i])
                .collect(Collectors.joining(" "));
        System.out.print(
            line.length() > 100_000 && !JavaSqlEditor.open(line).snapshot().errors().isEmpty()
                ? "errors"
                : "none");
        return;
      }
      if (arguments[0].equals("boxed")) {
        String query = "int a = SELECT 1;\n";
        String text =
            "package p; class A {"
                + query
                + "int b = c(1, d);\n".repeat(100_000)
                + query.repeat(15_000)
                + "}";
        System.out.print(JavaSqlEditor.open(text).snapshot().boxes().size() + " boxes");
        return;
      }
      if (arguments[0].equals("sum")) {
        // Each key leaves a step of 350 KB.
        JavaSqlEditor sum = JavaSqlEditor.open("class A { int x = a" + " + 1".repeat(5000) + "; }");
        sum.moveCaret("class A { int x = a".length());
        sum.type("b".repeat(500));
        sum.undo();
        System.out.print(
            sum.snapshot().text().contains("a" + "b".repeat(499) + " ") ? "undone" : "");
        return;
      }
      JavaSqlEditor editor = JavaSqlEditor.open("class A {}");
      try {
        if (arguments[0].equals("typed")) {
          editor.type(" ".repeat(Limits.MAX_LENGTH));
        } else if (arguments[0].equals("crowded")) {
          editor.replace(9, 9, "int a = SELECT 1;\n".repeat(200_000));
        } else {
          editor.replace(0, 0, " ".repeat(Limits.MAX_LENGTH));
        }
      } catch (IllegalArgumentException e) {
        System.out.print(
            e.getMessage()
                + (editor.snapshot().text().equals("class A {}") && !editor.canUndo()
                    ? "; unchanged"
                    : ""));
      }
    }
  }
}
