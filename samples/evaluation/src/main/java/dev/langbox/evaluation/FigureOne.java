package dev.langbox.evaluation;

import dev.langbox.Box;
import dev.langbox.Policy;
import dev.langbox.Snapshot;
import dev.langbox.SyntaxError;
import dev.langbox.grammars.JavaSqlEditor;
import java.util.List;

/** Types Figure 1 of "Default Disambiguation for Online Parsers", and prints each state. */
final class FigureOne {
  private static final String BEFORE = "class Students {\n  boolean sameAge() {\n    ";
  private static final String AFTER = "\n  }\n}\n";
  private static final List<String> STEPS =
      List.of(
          "Row result = SELECT min(age)",
          ",",
          " max(age) FROM students",
          ";",
          "\n    return result.get(0) == result.get(1);");

  private FigureOne() {}

  public static void main(String[] arguments) {
    System.out.print(replay());
  }

  static String replay() {
    JavaSqlEditor editor = JavaSqlEditor.open(BEFORE + AFTER, Policy.paper());
    editor.moveCaret(BEFORE.length());
    StringBuilder out = new StringBuilder();
    char label = 'a';
    for (String keys : STEPS) {
      editor.type(keys);
      Snapshot<?> now = editor.snapshot();
      out.append("(" + label++ + ") type \"" + keys.replace("\n", "\\n") + "\"\n");
      for (int line = now.lineOf(BEFORE.length()); line <= now.lineOf(editor.caret()); line++) {
        printLine(now, line, out);
      }
      for (SyntaxError error : now.errors()) {
        out.append(
            "    error at "
                + (now.lineOf(error.from()) + 1)
                + ":"
                + (now.columnOf(error.from()) + 1)
                + ": "
                + error.message()
                + "\n");
      }
      out.append(now.errors().isEmpty() ? "    no errors\n\n" : "\n");
    }
    return out.toString();
  }

  /** Draws each box under its text, in ASCII so that any console shows it. */
  private static void printLine(Snapshot<?> now, int line, StringBuilder out) {
    out.append(now.text(now.lineStart(line), now.lineStart(line + 1)));
    for (Box box : now.boxes()) {
      if (now.lineOf(box.from()) == line) {
        out.append(
            " ".repeat(now.columnOf(box.from()))
                + "^".repeat(box.to() - box.from())
                + " "
                + box.language()
                + " box\n");
      }
    }
  }
}
