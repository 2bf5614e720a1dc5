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
}
