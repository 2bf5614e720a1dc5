package dev.langbox.tree;

/**
 * A subtree. Text that the parser does not see belongs to the token after it.
 *
 * <pre>
 * |-------------- length --------------|
 * |-- lead --|                         |-- reach --|
 *  blanks,    the first token ... last   read by the lexer or parser
 *  comments                              in building this tree
 * </pre>
 */
public abstract sealed class Tree permits Leaf, Branch {
  /** An odd constant with well-spread bits, for hashing sequences. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final int length;
  private final int lead;
  private final int reach;
  private final Marks marks;

  /** The three measures of the diagram. */
  public record Extent(int length, int lead, int reach) {}

  Tree(Extent extent, Marks marks) {
    length = extent.length;
    lead = extent.lead;
    reach = extent.reach;
    this.marks = marks;
  }

  public final int length() {
    return length;
  }

  public final int lead() {
    return lead;
  }

  public final int reach() {
    return reach;
  }

  public final Marks marks() {
    return marks;
  }

  /** Whether it holds neither text nor a token. */
  public final boolean isVoid() {
    return length == 0 && !marks.startsWithEmptyToken();
  }

  /**
   * Extends a hash by a value. Equal hashes are trusted, so near inputs must not give near results.
   */
  public static long mix(long hash, long value) {
    long mixed = ((hash * MIXER) ^ value) * MIXER;
    mixed = (mixed ^ (mixed >>> Integer.SIZE)) * MIXER;
    return (mixed ^ (mixed >>> Integer.SIZE)) + 1;
  }
}
