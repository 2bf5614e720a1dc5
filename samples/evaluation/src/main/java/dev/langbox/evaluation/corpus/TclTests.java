package dev.langbox.evaluation.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the SQL in the Tcl scripts of SQLite's test suite. */
final class TclTests {
  static final String EXTENSION = ".test";

  /** A command of the suite that runs SQL, up to the brace that opens it. */
  private static final Pattern COMMAND =
      Pattern.compile(
          "\\b(?:execsql2?|catchsql|db\\d*[ \\t]+(?:eval|one)"
              + "|do_(?:execsql|catchsql|eqp)_test(?:[ \\t]+-db[ \\t]+\\S+)?[ \\t]+\\S+)[ \\t]+\\{");

  private TclTests() {}

  /** Returns the scripts that are written out in braces; Tcl changes any other before it runs. */
  static List<Span> scripts(String text) {
    List<Span> scripts = new ArrayList<>();
    Matcher command = COMMAND.matcher(text);
    int next = 0;
    while (command.find(next)) {
      next = closingBrace(text, command.end());
      if (next < text.length()) {
        scripts.add(new Span(command.end(), next));
      }
    }
    return scripts;
  }

  /** Returns the text's length if there is none. */
  private static int closingBrace(String text, int from) {
    int depth = 1;
    for (int i = from; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
      if (text.charAt(i) == '{') {
        depth++;
      } else if (text.charAt(i) == '}' && --depth == 0) {
        return i;
      }
    }
    return text.length();
  }
}
