package dev.langbox.lex;

import dev.langbox.table.Grammar;
import dev.langbox.table.LexerTable;
import dev.langbox.text.TextReader;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Reads a string, a comment or any other quoted token that the lexer could not match. No grammar
 * has to declare its quotes: an opener is whatever leads the lexer's automaton to a state that
 * takes ordinary text and has no match yet. Its fields describe the last reading.
 */
public final class BrokenQuote {
  /** The most characters of an opener, with any prefix. */
  private static final int MAX_OPENER = 8;

  /** How far a token is followed, so that an unclosed one does not cost the rest of the text. */
  private static final int MAX_LENGTH = 4000;

  /** A state that takes all of these takes ordinary text. */
  private static final String ORDINARY = "a (";

  private final Grammar grammar;
  private final LexerTable table;
  private final TextReader reader;
  private int state;
  private int reach;

  /**
   * The terminal that an opener begins, and the offset after it.
   *
   * @param isForLines whether it has several characters and may be closed on a later line
   */
  public record Opener(int terminal, int end, boolean isForLines) {}

  /** The first text that a token may not hold, and the offset after that token's closer. */
  public record Flaw(int from, int to, int tokenEnd) {}

  public BrokenQuote(Grammar grammar, TextReader reader) {
    table = grammar.tables().lexer();
    this.grammar = grammar;
    this.reader = reader;
  }

  /** Returns the offset after the last character that any reading has looked at. */
  public int reach() {
    return reach;
  }

  /** Reads an opener, if one starts at an offset. Three quotes are one opener if they can be. */
  public @Nullable Opener openerAt(int start, int limit, LexerState lexerState) {
    int stop = Math.min(limit, start + MAX_OPENER);
    reach = Math.max(reach, stop + 1);
    Opener opener = null;
    int at = grammar.lexerStart(lexerState.modes().value(), lexerState.context());
    for (int offset = start; offset < stop && at != LexerTable.DEAD; ) {
      char character = reader.charAt(offset++);
      at = next(at, character);
      int accepted = table.accepted()[at];
      if (accepted >= 0 && table.lexemes()[accepted].closerStart() != LexerTable.DEAD) {
        state = at;
        return new Opener(accepted, offset, true);
      } else if (accepted < 0 && takesOrdinaryText(at)) {
        state = at;
        boolean isForLines = offset > start + 1 && next(at, '\n') != LexerTable.DEAD;
        opener = new Opener(table.accepted()[nearestMatch(at).state], offset, isForLines);
        if (offset == stop || reader.charAt(offset) != character) {
          break;
        }
      }
    }
    return opener;
  }

  /**
   * Goes on from the opener that was just read, past anything that the token may not hold. Returns
   * null if there is no such thing, or if the token is not closed even so.
   */
  public @Nullable Flaw flawAfter(Opener opener, int limit) {
    int ordinary = state;
    int escape = opener.end;
    int flawFrom = -1;
    int flawTo = -1;
    for (int offset = opener.end; offset < Math.min(limit, opener.end + MAX_LENGTH); ) {
      int character = reader.codePointAt(offset, limit);
      int end = offset + Character.charCount(character);
      reach = Math.max(reach, end + 1);
      if (takesOrdinaryText(state)) {
        ordinary = state;
        escape = offset;
      }
      int following = next(state, character);
      if (following == LexerTable.DEAD && (reader.isLineEnd(offset) || state == LexerTable.DEAD)) {
        return null;
      } else if (following == LexerTable.DEAD) {
        following = next(ordinary, ORDINARY.charAt(0));
        // In "\x1" the character that ends the escape too soon is the closer.
        end =
            offset > escape + 1 && table.accepted()[next(following, character)] >= 0 ? offset : end;
        flawTo = flawFrom < 0 ? end : flawTo;
        flawFrom = flawFrom < 0 ? escape : flawFrom;
      }
      state = following;
      offset = end;
      if (table.accepted()[state] >= 0 && offset > opener.end + 1) {
        return flawFrom < 0 ? null : new Flaw(flawFrom, flawTo, offset);
      }
    }
    return null;
  }

  /** Returns the shortest text that closes the opener that was just read, which may be none. */
  public String closer() {
    return nearestMatch(state).text;
  }

  private record Path(int state, String text) {}

  /** Every state but the dead one leads to a match. */
  private Path nearestMatch(int from) {
    Deque<Path> paths = new ArrayDeque<>();
    BitSet seen = new BitSet();
    seen.set(LexerTable.DEAD);
    Path path = new Path(from, "");
    while (table.accepted()[path.state] < 0) {
      for (int range = 0; range < table.rangeStarts().length; range++) {
        int following = table.next()[path.state * table.classCount() + table.rangeClasses()[range]];
        if (!seen.get(following)) {
          seen.set(following);
          Path longer =
              new Path(following, path.text + Character.toString(table.rangeStarts()[range]));
          if (table.accepted()[following] >= 0) {
            return longer;
          }
          paths.add(longer);
        }
      }
      path = paths.remove();
    }
    return path;
  }

  private boolean takesOrdinaryText(int from) {
    for (int i = 0; i < ORDINARY.length(); i++) {
      if (next(from, ORDINARY.charAt(i)) == LexerTable.DEAD) {
        return false;
      }
    }
    return true;
  }

  private int next(int from, int character) {
    return table.next()[from * table.classCount() + table.classOf(character)];
  }
}
