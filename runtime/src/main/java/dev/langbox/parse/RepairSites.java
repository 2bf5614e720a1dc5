package dev.langbox.parse;

import dev.langbox.table.Tables;
import dev.langbox.text.TextReader;
import dev.langbox.tree.Leaf;
import dev.langbox.tree.Marks;
import java.util.Objects;

/**
 * The places where an error may be repaired. An LR parser finds an error at the first token that
 * fits no reading, which is often after the mistake: the start of the next line may pass for the
 * rest of an unfinished one. So the token before, and the start of the line, are tried too.
 */
final class RepairSites {
  /** How many tokens back the start of the line may be. */
  private static final int MAX_TOKENS_BACK = 16;

  /** How many characters back the start of the line before may be. */
  private static final int MAX_LINE_LENGTH = 400;

  private final Input input;
  private final TextReader reader;
  private final int errorToken;
  private final int lineStartToken;

  /** The start of the token before the first that may be repaired, or -1. */
  private final int previousStart;

  private int readFrom;

  /** Restarts the tokens at the earliest place. */
  RepairSites(Input input, Tokens tokens, Trail trail) {
    this.input = input;
    reader = new TextReader(input.text());
    int from = tokens.from(0);
    int back = indentation(from, tokens.start(0)) >= 0 ? 0 : -1;
    int count = 0;
    Leaf leaf = Objects.requireNonNull(trail.previousLeaf());
    readFrom = from - leaf.length();
    while (leaf.marks() == Marks.NONE && count < (back < 0 ? MAX_TOKENS_BACK : 1)) {
      Leaf earlier = Objects.requireNonNull(trail.previousLeaf());
      readFrom -= earlier.length();
      // Each repair lies after the last, with a token between them, so parsing always ends.
      if (earlier.isMissing() && earlier.symbol() != Tables.END) {
        break;
      }
      from -= leaf.length();
      count++;
      back = back < 0 && indentation(from, from + leaf.lead()) >= 0 ? count : back;
      leaf = earlier;
    }
    errorToken = count;
    lineStartToken = back < 0 ? -1 : count - back;
    previousStart = leaf.isMissing() ? -1 : from - leaf.length() + leaf.lead();
    tokens.restart(from, leaf.after());
  }

  /** Returns the token that could not be shifted. */
  int errorToken() {
    return errorToken;
  }

  /** Returns the first token of the error's line, or -1 if that is out of reach. */
  int lineStartToken() {
    return lineStartToken;
  }

  /** Returns an offset before all the text that was read here. */
  int readFrom() {
    return readFrom - 1;
  }

  /**
   * Returns the start of the line before the error's, if it is indented at least as far: then what
   * it opened was probably meant to end there. Otherwise returns -1.
   */
  int closedLineStart(Tokens tokens) {
    int last = lineStartToken > 0 ? tokens.start(lineStartToken - 1) : previousStart;
    if (lineStartToken < 0 || last < 0) {
      return -1;
    }
    int start = reader.backToLineStart(Math.max(input.from(), last - MAX_LINE_LENGTH), last);
    readFrom = Math.min(readFrom, start);
    int text = reader.skipBlanks(start, last);
    int next = indentation(tokens.from(lineStartToken), tokens.start(lineStartToken));
    return last - start < MAX_LINE_LENGTH && next <= text - start ? start : -1;
  }

  /** Returns the number of blanks before a token that starts its line, or else -1. */
  private int indentation(int from, int start) {
    int offset = reader.backOverBlanks(from, start);
    return offset > from && reader.isLineEnd(offset - 1) ? start - offset : -1;
  }
}
