package dev.langbox.evaluation;

import dev.langbox.EditorModel;
import dev.langbox.Snapshot;
import dev.langbox.evaluation.replay.Drawing;
import dev.langbox.grammars.JavaSqlEditor;

/**
 * Types a query with a slip into Java under the default policy, mends it, and prints each state.
 */
final class Demo {
  private static final String BEFORE = "class People {\n  void list() {\n    ";
  private static final String AFTER = "\n    log(r);\n  }\n}\n";

  private final EditorModel<?> editor = JavaSqlEditor.open(BEFORE + AFTER);
  private final StringBuilder out = new StringBuilder();

  private Demo() {}

  public static void main(String[] arguments) {
    System.out.print(transcript());
  }

  static String transcript() {
    return new Demo().play();
  }

  private String play() {
    out.append("SQL typed into a Java method. ^ marks a box, and ! an error.\n");
    editor.moveCaret(BEFORE.length());
    type("r = SELECT name, age", "A box forms before the statement is finished.");
    type(" FROM people", "It follows the caret.");
    type(" WHRE age > 1;", "A slip is one error, inside the box.");
    editor.moveCaret(editor.snapshot().text().indexOf("WHRE") + "WH".length());
    type("E", "Go back and mend it.");
    return out.toString();
  }

  private void type(String keys, String caption) {
    editor.type(keys);
    Snapshot<?> now = editor.snapshot();
    out.append("\n" + caption + " Type \"" + keys + "\":\n");
    out.append(Drawing.of(now, editor.caret(), editor.caret()));
    if (now.errors().isEmpty()) {
      out.append("No errors.\n");
    }
  }
}
