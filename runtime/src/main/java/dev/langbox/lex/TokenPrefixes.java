package dev.langbox.lex;

import dev.langbox.table.Grammar;
import dev.langbox.table.LexerTable;
import dev.langbox.text.Rope;
import dev.langbox.text.Span;
import dev.langbox.text.TextReader;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Tells what a half-typed token may become: {@code WHE} a keyword or a name, {@code 'a} a string.
 */
public final class TokenPrefixes {
  private TokenPrefixes() {}

  /** Whether some token that passes a test starts with the text of a range. */
  public static boolean canBecome(
      Grammar grammar, Rope text, Span typed, LexerState state, IntPredicate test) {
    LexerTable table = grammar.tables().lexer();
    TextReader reader = new TextReader(text);
    int at = grammar.lexerStart(state.modes().value(), state.context());
    for (int offset = typed.from(); offset < typed.to() && at != LexerTable.DEAD; ) {
      int c = reader.codePointAt(offset, typed.to());
      offset += Character.charCount(c);
      at = table.next()[at * table.classCount() + table.classOf(c)];
      int opener = table.accepted()[at];
      // The automaton matches only the opener of a token that runs on to a closer.
      if (opener >= 0 && table.lexemes()[opener].closerStart() != LexerTable.DEAD) {
        return test.test(opener);
      }
    }
    return at != LexerTable.DEAD && leadsTo(test, at, table);
  }

  private static boolean leadsTo(IntPredicate test, int start, LexerTable table) {
    BitSet seen = new BitSet();
    seen.set(LexerTable.DEAD);
    seen.set(start);
    BitSet tested = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      int state = pending.remove();
      int terminal = table.accepted()[state];
      if (terminal >= 0 && !tested.get(terminal)) {
        if (test.test(terminal)) {
          return true;
        }
        tested.set(terminal);
      }
      for (int characterClass = 0; characterClass < table.classCount(); characterClass++) {
        int next = table.next()[state * table.classCount() + characterClass];
        if (!seen.get(next)) {
          seen.set(next);
          pending.add(next);
        }
      }
    }
    return false;
  }
}
