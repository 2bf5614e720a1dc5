package dev.langbox.parse;

import dev.langbox.table.Keywords;
import dev.langbox.table.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Finds the words just before an error that are spelt almost like keywords. */
final class Misspellings {
  /** A misspelt keyword passes for a name, so the error may come this many tokens later. */
  private static final int MAX_TOKENS_BACK = 3;

  /** A token, and a keyword that it may have been meant to be. */
  record Misspelling(int token, int keyword) {}

  private Misspellings() {}

  /** Also looks at the line's first word, as {@code whlie (a) b();} is a call until the b. */
  static List<Misspelling> near(RepairScene scene) {
    List<Misspelling> found = new ArrayList<>(0);
    int first = Math.max(0, scene.error - MAX_TOKENS_BACK);
    for (int token = scene.error; token >= first; token--) {
      add(token, scene, found);
    }
    if (scene.sites.lineStartToken() >= 0 && scene.sites.lineStartToken() < first) {
      add(scene.sites.lineStartToken(), scene, found);
    }
    return found;
  }

  private static void add(int token, RepairScene scene, List<Misspelling> found) {
    Keywords keywords = scene.grammar.keywords();
    Symbol symbol = scene.grammar.symbol(scene.ahead.terminal(token));
    int start = scene.tokens.start(token);
    int end = scene.tokens.end(token);
    if (symbol.role() == Symbol.Role.TOKEN
        && !symbol.isLiteral()
        && keywords.mayResemble(end - start)) {
      String word = scene.input.text().substring(start, end);
      if (Character.isLetter(word.charAt(0))) {
        for (int keyword : keywords.resembling(word)) {
          found.add(new Misspelling(token, keyword));
        }
      }
    }
  }
}
