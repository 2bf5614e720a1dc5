package dev.langbox.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/** Lists the words of a token that is a few keywords in one pattern, like {@code /left|right/i}. */
public final class Spellings {
  /** A pattern with more or longer words than this is no list of keywords. */
  private static final int MAX_WORDS = 32;

  private static final int MAX_LENGTH = 32;

  private final LexerTable table;
  private final int terminal;

  /** The states from which letters lead to a match of the terminal. */
  private final BitSet leading = new BitSet();

  private final List<String> words = new ArrayList<>();
  private boolean isEndless;

  private Spellings(LexerTable table, int terminal) {
    this.table = table;
    this.terminal = terminal;
    for (int before = -1; leading.cardinality() > before; ) {
      before = leading.cardinality();
      for (int state = 0; state < table.accepted().length; state++) {
        leading.set(state, leading.get(state) || leads(state));
      }
    }
  }

  /** Returns the words of lower-case letters, in capitals if the grammar's keywords are. */
  public static List<String> of(Grammar grammar, int terminal) {
    Spellings spellings = new Spellings(grammar.tables().lexer(), terminal);
    spellings.collect(LexerTable.START, "");
    boolean capitals = grammar.keywords().areInCapitals();
    return spellings.isEndless
        ? List.of()
        : spellings.words.stream()
            .map(word -> capitals ? word.toUpperCase(Locale.ROOT) : word)
            .toList();
  }

  private boolean leads(int state) {
    for (char letter = 'a'; letter <= 'z'; letter++) {
      if (leading.get(next(state, letter))) {
        return true;
      }
    }
    return table.accepted()[state] == terminal;
  }

  private void collect(int state, String prefix) {
    if (table.accepted()[state] == terminal) {
      words.add(prefix);
    }
    isEndless |= words.size() > MAX_WORDS || prefix.length() > MAX_LENGTH;
    for (char letter = 'a'; letter <= 'z' && !isEndless; letter++) {
      if (leading.get(next(state, letter))) {
        collect(next(state, letter), prefix + letter);
      }
    }
  }

  private int next(int state, char letter) {
    return table.next()[state * table.classCount() + table.classOf(letter)];
  }
}
