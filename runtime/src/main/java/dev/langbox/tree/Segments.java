package dev.langbox.tree;

import dev.langbox.text.Balanced;
import dev.langbox.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The map between a text as it is written and as it is read. It stores only lengths, so an edit
 * changes it in O(log n).
 *
 * <pre>
 * written  FROM\t" + table + " WHERE
 * segments |---|-|---|----|---|----|   VERBATIM ESCAPE GAP OPERAND GAP VERBATIM
 * read     FROM ⇥     z        WHERE
 * </pre>
 */
public final class Segments extends Balanced<Segments> {
  public static final Segments EMPTY = new Segments(null);

  /** Null unless this is a leaf. */
  private final @Nullable Segment segment;

  private final int written;
  private final int read;
  private final int hostSegments;

  /** How the written text of a segment is read. */
  public enum Kind {
    /** As it is. */
    VERBATIM,
    /** As what the escape means. */
    ESCAPE,
    /** Not at all: the quotes and operators between two pieces. */
    GAP,
    /** As a stand-in for host code whose value is not known. */
    OPERAND,
    /** As a stand-in for the text that the program puts in its place. */
    PLACEHOLDER,
    /** As the meaning that is declared for this placeholder, or else as it is. */
    PARAMETER;

    /** Whether the text is the host's, and not the inner language's. */
    public boolean isHosts() {
      return this != VERBATIM && this != ESCAPE;
    }

    /** Whether what the program will have there is not known. */
    public boolean isHole() {
      return isHosts() && this != GAP;
    }
  }

  /**
   * A stretch of text with its two lengths. The written one is never 0.
   *
   * @param shown for a placeholder, its text
   */
  public record Segment(Kind kind, int written, int read, String shown) {
    public static Segment verbatim(int length) {
      return new Segment(Kind.VERBATIM, length, length, "");
    }
  }

  /** A segment with its start in both texts. */
  public record Placed(Segment segment, int writtenFrom, int readFrom) {
    public Kind kind() {
      return segment.kind;
    }

    public int writtenTo() {
      return writtenFrom + segment.written;
    }

    public int readTo() {
      return readFrom + segment.read;
    }
  }

  private Segments(@Nullable Segment segment) {
    this.segment = segment;
    written = segment == null ? 0 : segment.written;
    read = segment == null ? 0 : segment.read;
    hostSegments = segment != null && segment.kind.isHosts() ? 1 : 0;
  }

  private Segments(Segments left, Segments right) {
    super(left, right);
    segment = null;
    written = left.written + right.written;
    read = left.read + right.read;
    hostSegments = left.hostSegments + right.hostSegments;
  }

  /** Takes segments of which no two neighbours are verbatim. */
  public static Segments of(List<Segment> segments) {
    int middle = segments.size() / 2;
    if (middle == 0) {
      return segments.isEmpty() ? EMPTY : new Segments(segments.get(0));
    }
    return of(segments.subList(0, middle)).pair(of(segments.subList(middle, segments.size())));
  }

  @Override
  protected Segments pair(Segments right) {
    return new Segments(this, right);
  }

  public int writtenLength() {
    return written;
  }

  /** Returns the segment that holds a character of the written text. */
  private Placed atWritten(int offset) {
    return at(offset, false);
  }

  /** Returns the segment that holds a character of the text that is read. */
  Placed atRead(int offset) {
    return at(offset, true);
  }

  private Placed at(int offset, boolean isRead) {
    Segments node = this;
    int writtenFrom = 0;
    int readFrom = 0;
    while (node.segment == null) {
      Segments left = node.left();
      if (offset < (isRead ? readFrom + left.read : writtenFrom + left.written)) {
        node = left;
      } else {
        writtenFrom += left.written;
        readFrom += left.read;
        node = node.right();
      }
    }
    return new Placed(node.segment, writtenFrom, readFrom);
  }

  /**
   * Returns the last written offset, up to a given one, that is not inside an escape, gap or hole.
   */
  public int stepBefore(int offset) {
    if (offset <= 0 || offset >= written) {
      return Math.max(offset, 0);
    }
    Placed at = atWritten(offset);
    return at.kind() == Kind.VERBATIM ? offset : at.writtenFrom;
  }

  /** Returns the offset that is read at a written one. Inside an escape or hole, it is the end. */
  public int toRead(int offset) {
    if (offset <= 0 || offset >= written) {
      return offset <= 0 ? 0 : read;
    }
    Placed at = atWritten(offset);
    return at.kind() == Kind.VERBATIM || at.writtenFrom == offset
        ? at.readFrom + offset - at.writtenFrom
        : at.readTo();
  }

  /** Returns the host's segments that overlap or touch a range of one of the texts, in order. */
  List<Placed> hostsIn(int from, int to, boolean isRead) {
    List<Placed> found = new ArrayList<>(0);
    collect(0, 0, new Span(from, to), isRead, found);
    return found;
  }

  private void collect(
      int writtenFrom, int readFrom, Span range, boolean isRead, List<Placed> found) {
    int start = isRead ? readFrom : writtenFrom;
    if (hostSegments == 0
        || start > range.to()
        || start + (isRead ? read : written) < range.from()) {
      return;
    }
    if (segment != null) {
      found.add(new Placed(segment, writtenFrom, readFrom));
    } else {
      left().collect(writtenFrom, readFrom, range, isRead, found);
      right().collect(writtenFrom + left().written, readFrom + left().read, range, isRead, found);
    }
  }

  /** Replaces a written range, whose ends may cut only verbatim segments. */
  public Segments replace(int from, int to, Segments others) {
    return merge(merge(slice(0, from), others), slice(to, written));
  }

  private Segments slice(int from, int to) {
    if (from <= 0 && to >= written) {
      return this;
    }
    if (from >= written || to <= 0 || from >= to) {
      return EMPTY;
    }
    if (segment != null) {
      return new Segments(Segment.verbatim(Math.min(to, written) - Math.max(from, 0)));
    }
    int middle = left().written;
    return concat(left().slice(from, to), right().slice(from - middle, to - middle));
  }

  /** Verbatim segments that meet become one, so that edits leave no trace in the map. */
  private static Segments merge(Segments left, Segments right) {
    if (left.written > 0 && right.written > 0) {
      Placed last = left.atWritten(left.written - 1);
      Placed first = right.atWritten(0);
      if (last.kind() == Kind.VERBATIM && first.kind() == Kind.VERBATIM) {
        Segments both = new Segments(Segment.verbatim(last.segment.written + first.writtenTo()));
        return concat(
            concat(left.slice(0, last.writtenFrom), both),
            right.slice(first.writtenTo(), right.written));
      }
    }
    return concat(left, right);
  }

  private static Segments concat(Segments left, Segments right) {
    return left.written == 0 ? right : right.written == 0 ? left : join(left, right);
  }
}
