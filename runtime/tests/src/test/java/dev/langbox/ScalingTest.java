package dev.langbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Ten times the text costs about ten times the work, whatever is done to it. */
class ScalingTest {
  /**
   * A text that repeats one piece, in which # stands for a serial number.
   *
   * @param closer follows the pieces once for each
   * @param cover a comment's or string's two ends, to be put round all the pieces
   */
  private record Shape(
      String composition,
      String head,
      String piece,
      String closer,
      String tail,
      List<String> cover) {
    Shape(String composition, String head, String piece, String tail, List<String> cover) {
      this(composition, head, piece, "", tail, cover);
    }

    static Shape inMethod(String composition, String head, String piece, String tail) {
      return new Shape(
          composition, "class A { void m() {\n" + head, piece, tail + "\n} }", List.of("/*", "*/"));
    }

    static Shape statements(String piece) {
      return inMethod("JavaSqlJava", "", piece, "");
    }

    String text(int size) {
      return IntStream.range(0, size)
          .mapToObj(serial -> piece.replace("#", Integer.toString(serial)))
          .collect(Collectors.joining("", head, closer.repeat(size) + tail));
    }
  }

  static Stream<Shape> shapes() {
    return Stream.of(
        Shape.statements("a = SELECT b FROM t;\n"),
        Shape.statements("int a = SELECT 1, b = c();\n"),
        Shape.statements("int a = ;\n"),
        Shape.statements("a = SELECT 1; b = ; "),
        Shape.statements("if (a) { f((\n"),
        Shape.statements("a(); /* b\n"),
        Shape.statements("a = SELECT (b\n"),
        Shape.inMethod("JavaSqlJava", "a = SELECT ", "b[0].c(), ", "1;"),
        Shape.inMethod("JavaSqlJava", "a = 1", " + 1", ";"),
        Shape.inMethod("JavaSqlJava", "a = ", "(", "1;"),
        new Shape("JavaSqlJava", "class A { int a = ", "f(", ")", "; }", List.of("/*", "*/")),
        Shape.inMethod("JavaSqlJava", "a = ", "SELECT (", ""),
        Shape.inMethod("JavaSqlJava", "f(", "a < b, ", "c);"),
        Shape.inMethod("JavaSqlStrings", "", "a = \"SELECT b FROM t\";\n", ""),
        Shape.inMethod(
            "JavaSqlStrings", "a = \"SELECT b FROM t WHERE c \"", " + d + \" AND e \"", ";"),
        new Shape("PhpSql", "<?php\n", "$a = SELECT 1; $b = 'c';\n", "\n", List.of("'", "'")),
        new Shape("HtmlJava", "<p>", "new A() and\n", "</p>", List.of("<!--", "-->")),
        new Shape("Fenced", "", "(* a\n", "\n", List.of("R(", ")R")),
        new Shape("Fenced", "", "R#( )xR\n", "\n", List.of("(*", "*)")));
  }

  private static long work(EditorModel<?> editor) {
    return editor.work().tokensLexed()
        + editor.work().nodesBuilt()
        + editor.work().charactersRead();
  }

  /** Returns the work of opening and typing, of commenting out and back in, and of pasting. */
  private static long[] costs(Shape shape, int size) {
    String text = shape.text(size);
    int from = shape.head.length();
    int to = text.length() - shape.tail.length();
    EditorModel<?> editor = Editors.open(shape.composition, text, Policy.standard());
    editor.moveCaret(to);
    editor.type(" x;");
    long opening = work(editor);
    editor.replace(to, editor.caret(), shape.cover.get(1));
    editor.replace(from, from, shape.cover.get(0));
    editor.replace(from, editor.caret(), "");
    assertThat(editor.snapshot().text())
        .isEqualTo(text.substring(0, to) + shape.cover.get(1) + shape.tail);
    EditorModel<?> empty = Editors.open(shape.composition, "", Policy.standard());
    empty.replace(0, 0, text);
    return new long[] {opening, work(editor) - opening, work(empty)};
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void tenTimesTheInputCostsAboutTenTimesTheWork(Shape shape) {
    assertLinear(shape, 500);
  }

  /** Below this size the recognisers' fixed allowance outweighs the text. */
  @Test
  void innerTextThatNeverEndsIsNotReadFromEachStart() {
    assertLinear(Shape.inMethod("JavaHtml", "", "x = <b>" + "a ".repeat(100) + ";\n", ""), 300);
  }

  private static void assertLinear(Shape shape, int size) {
    long[] few = costs(shape, size);
    long[] many = costs(shape, 10 * size);
    for (int job = 0; job < few.length; job++) {
      assertThat(many[job]).as("job %d", job).isLessThan(15 * few[job]);
    }
  }
}
