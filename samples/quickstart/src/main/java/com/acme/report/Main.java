package com.acme.report;

import dev.langbox.Box;
import dev.langbox.Snapshot;
import dev.langbox.Token;
import java.util.List;

/** Types a query into a script, and reads both through their typed nodes. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    ReportEditor editor = ReportEditor.open("let rows = ; print rows * 2;");
    editor.moveCaret("let rows = ".length());
    editor.type("SELECT name, age FROM people");

    Snapshot<Script.Program> now = editor.snapshot();
    System.out.println("text:   " + now.text());
    System.out.println("errors: " + now.errors().size());
    for (Box box : now.boxes()) {
      System.out.println("box:    " + box.language() + " from " + box.from() + " to " + box.to());
    }

    // A box is one more kind of Script.Expression, and its content is a node of the other grammar.
    for (Script.Statement statement : now.root().statements()) {
      if (statement instanceof Script.Statement.Let let
          && let.value() instanceof Script.Expression.Box box
          && box.content() instanceof Query.Select select) {
        List<String> columns = select.columns().stream().map(Token::text).toList();
        System.out.println(
            let.name().text() + " reads " + columns + " from " + select.table().text());
      }
    }
  }
}
