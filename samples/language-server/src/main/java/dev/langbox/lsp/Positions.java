package dev.langbox.lsp;

import dev.langbox.Snapshot;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/**
 * Converts between the protocol's positions and offsets. Both count UTF-16 code units, and both end
 * a line at LF, CR or CRLF.
 */
final class Positions {
  private Positions() {}

  /** A character past its line's end means that end, as the specification says. */
  static int offset(Snapshot<?> snapshot, Position position) {
    int line = position.getLine();
    if (line < 0 || position.getCharacter() < 0 || line > snapshot.lineCount()) {
      throw ProtocolException.invalidParams(
          "the position "
              + show(position)
              + " is outside the text, whose lines are 0 to "
              + (snapshot.lineCount() - 1));
    }
    // Clients take in a whole last line by naming the start of the one after it.
    if (line == snapshot.lineCount()) {
      return snapshot.length();
    }
    int start = snapshot.lineStart(line);
    return start + Math.min(position.getCharacter(), snapshot.lineEnd(line) - start);
  }

  static Span span(Snapshot<?> snapshot, Range range) {
    Span span = new Span(offset(snapshot, range.getStart()), offset(snapshot, range.getEnd()));
    if (span.from() > span.to()) {
      throw ProtocolException.invalidParams(
          "the range from " + show(range.getStart()) + " ends earlier, at " + show(range.getEnd()));
    }
    return span;
  }

  static Range range(Snapshot<?> snapshot, int from, int to) {
    return new Range(position(snapshot, from), position(snapshot, to));
  }

  /** No position lies between a CR and its LF. */
  private static Position position(Snapshot<?> snapshot, int offset) {
    int line = snapshot.lineOf(offset);
    return new Position(line, Math.min(offset, snapshot.lineEnd(line)) - snapshot.lineStart(line));
  }

  private static String show(Position position) {
    return position.getLine() + ":" + position.getCharacter();
  }
}
