package dev.langbox.parse;

import dev.langbox.text.Rope;
import dev.langbox.text.TextReader;

/** Measures how far the lines of a layer are indented. It reads nothing outside that layer. */
final class Margins {
  /** The margin of a box's first line, or of a token that starts no line. */
  static final int NONE = -1;

  /** A wider margin counts as this wide, so that measuring it costs little. */
  private static final int MAX_BLANKS = 200;

  /** How many blank lines may lie between an opener and its content. */
  private static final int MAX_BLANK_LINES = 3;

  /** Reading this many characters is quicker than asking the rope's index. */
  private static final int SHORT_LINE = 80;

  private static final int TAB_STOP = 8;

  private final Input input;
  private final Rope text;
  private final TextReader reader;
  private final boolean embedded;
  private int reach;

  // Part of the line that was last measured. Nested branches often ask about the same one.
  private int knownFrom;
  private int knownTo = -1;
  private int knownMargin;

  Margins(Input input, boolean embedded) {
    this.input = input;
    this.embedded = embedded;
    text = input.text();
    reader = new TextReader(text);
  }

  /** Returns the margin of the lines that are inside nothing, if that is known. */
  int outermost() {
    return embedded || input.grammar().hasIndentation() ? NONE : 0;
  }

  /** Returns the margin of a token that starts its line, or else {@link #NONE}. */
  int ofToken(int terminal, int from, int start) {
    // Where indentation is syntax, the line break and the blanks are tokens and not in the lead.
    boolean hasLayout = input.grammar().hasIndentation();
    if (hasLayout && input.grammar().tables().lexer().indentation().isLayout(terminal)) {
      return NONE;
    }
    int floor = Math.max(hasLayout ? input.from() : from, start - MAX_BLANKS);
    int offset = reader.backOverBlanks(floor, start);
    boolean startsLine =
        offset > floor ? reader.isLineEnd(offset - 1) : offset == input.from() && !embedded;
    return startsLine ? width(offset, start) : NONE;
  }

  /** Returns an offset before all that {@link #ofToken} reads of a token's line. */
  int readBefore(int start) {
    return reader.backOverBlanks(Math.max(input.from(), start - MAX_BLANKS), start) - 1;
  }

  /** Returns the margin of the line that holds an offset. */
  int ofLineAt(int offset) {
    if (offset < knownFrom || offset > knownTo) {
      int floor = Math.max(0, offset - SHORT_LINE);
      int start = reader.backToLineStart(floor, offset);
      knownFrom = start > floor ? start : Math.min(start, text.startOfLineAt(floor));
      knownTo = offset;
      knownMargin =
          embedded && knownFrom <= input.from() ? NONE : width(knownFrom, skipBlanks(knownFrom));
    }
    return knownMargin;
  }

  /** Returns the margin of the first line with any text after the one that holds an offset. */
  int ofLineAfter(int offset) {
    int end = offset;
    for (int blankLines = 0; blankLines <= MAX_BLANK_LINES; blankLines++) {
      int start = Math.min(startOfLineAfter(end), input.to());
      end = skipBlanks(start);
      if (end == input.to()) {
        break;
      } else if (!reader.isLineEnd(end)) {
        return width(start, end);
      }
    }
    return NONE;
  }

  /** Returns the length of the text if an offset is on its last line. */
  private int startOfLineAfter(int offset) {
    int limit = Math.min(text.length() - 1, offset + SHORT_LINE);
    for (int at = offset; at < limit; at++) {
      if (reader.isLineEnd(at)) {
        return reader.charAt(at) == '\r' && reader.charAt(at + 1) == '\n' ? at + 2 : at + 1;
      }
    }
    int line = text.lineOf(offset) + 1;
    return line < text.lineCount() ? text.lineStart(line) : text.length();
  }

  /** Returns the offset after all that was read of whole lines since {@link #forgetReach}. */
  int reach() {
    return reach;
  }

  void forgetReach() {
    reach = 0;
    knownTo = -1;
  }

  /** Extends a hash by all that recovery may ask about the layout of an opener. */
  long hashOpener(long hash, int start) {
    return Hash.mix(Hash.mix(hash, ofLineAt(start)), ofLineAfter(start));
  }

  private int skipBlanks(int start) {
    int end = reader.skipBlanks(start, Math.min(input.to(), start + MAX_BLANKS));
    reach = Math.max(reach, end + 1);
    return end;
  }

  private int width(int from, int to) {
    int column = 0;
    for (int offset = from; offset < to; offset++) {
      column += reader.charAt(offset) == '\t' ? TAB_STOP - column % TAB_STOP : 1;
    }
    return column;
  }
}
