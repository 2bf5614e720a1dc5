package dev.langbox.parse;

import dev.langbox.lex.Lexer;
import dev.langbox.lex.Work;
import dev.langbox.table.Grammar;
import dev.langbox.text.Rope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one editor keeps from parse to parse, none of which changes a result. Most keystrokes change
 * the length of a token and no terminal, so the errors near them get the repairs that they just
 * had.
 */
public final class Workbench extends Work {
  private static final int REPAIRS_KEPT = 48;

  private final Map<Grammar, Lexer> lexers = new HashMap<>(4);
  private @Nullable Rope lexedText;
  private List<Remembered> current = new ArrayList<>();
  private List<Remembered> previous = new ArrayList<>();

  /**
   * The outcome of a search for a repair.
   *
   * @param key a hash of the stacks and places that it started from
   * @param read the {@link Lookahead#record} of the tokens that it read
   */
  record Remembered(long key, int[] read, RepairPlan plan) {}

  /** Returns a lexer for one match at a time. It is still at the text that it last read. */
  public Lexer lexer(Grammar grammar, Rope text) {
    if (text != lexedText) {
      lexers.clear();
      lexedText = text;
    }
    Lexer lexer = lexers.get(grammar);
    if (lexer == null) {
      lexer = new Lexer(grammar, text, this);
      lexers.put(grammar, lexer);
    }
    return lexer;
  }

  /** Forgets the repairs that the last edit had no use for. */
  public void startEdit() {
    List<Remembered> spare = previous;
    previous = current;
    current = spare;
    current.clear();
  }

  @Nullable Remembered recall(long key, Lookahead tokens) {
    Remembered found = find(current, key, tokens);
    if (found == null) {
      found = find(previous, key, tokens);
      if (found != null) {
        remember(found);
      }
    }
    return found;
  }

  void remember(Remembered repair) {
    if (current.size() < REPAIRS_KEPT) {
      current.add(repair);
    }
  }

  private static @Nullable Remembered find(List<Remembered> repairs, long key, Lookahead tokens) {
    for (Remembered repair : repairs) {
      if (repair.key == key && tokens.startsWith(repair.read)) {
        return repair;
      }
    }
    return null;
  }
}
