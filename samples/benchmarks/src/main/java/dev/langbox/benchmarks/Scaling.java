package dev.langbox.benchmarks;

import dev.langbox.grammars.JavaSqlEditor;
import java.util.List;
import org.openjdk.jol.info.GraphLayout;

/** Measures what ten times the input costs, in texts that repeat one awkward piece. */
final class Scaling {
  private static final int FEW = 3000;
  private static final int RUNS = 5;

  private record Shape(String name, String head, String piece, String closer, String tail) {
    Shape(String name, String piece) {
      this(name, "", piece, "", "");
    }

    String text(int count) {
      return "class A { void m() {\n"
          + head
          + piece.repeat(count)
          + tail
          + closer.repeat(count)
          + "\n; } }";
    }
  }

  private static final List<Shape> SHAPES =
      List.of(
          new Shape("boxes", "a = SELECT b FROM t;\n"),
          new Shape("errors", "int a = ;\n"),
          new Shape("boxes and errors on one line", "a = SELECT 1; b = ; "),
          new Shape("terms of one sum", "a = 1", " + 1", "", ""),
          new Shape("nested calls", "a = ", "f(", ")", "1"),
          new Shape("unclosed comments", "a(); /* b\n"),
          new Shape("unclosed queries", "a = SELECT (b\n"));

  private Scaling() {}

  static void print() {
    Markdown.head("opening 30,000", "ms", "÷ that of 3,000", "MB kept", "÷ that of 3,000");
    long empty = size("");
    for (Shape shape : SHAPES) {
      String few = shape.text(FEW);
      String many = shape.text(10 * FEW);
      double nanos = fastestOpening(many);
      double bytes = size(many) - empty;
      Markdown.row(
          "%s | %.0f | %.1f | %.1f | %.1f",
          shape.name(),
          nanos / 1e6,
          nanos / fastestOpening(few),
          bytes / 1e6,
          bytes / (size(few) - empty));
    }
  }

  private static long fastestOpening(String text) {
    long fastest = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      JavaSqlEditor.open(text);
      fastest = Math.min(fastest, System.nanoTime() - start);
    }
    return fastest;
  }

  private static long size(String text) {
    return GraphLayout.parseInstance(JavaSqlEditor.open(text)).totalSize();
  }
}
