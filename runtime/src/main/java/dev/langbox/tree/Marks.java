package dev.langbox.tree;

/**
 * The rare facts about a tree. Nearly all trees share {@link #NONE}.
 *
 * @param errors how many repairs it holds, those in its boxes aside
 * @param startsWithRepair whether its first leaf is missing or follows skipped tokens
 * @param startsWithEmptyToken whether a token with no text, such as an empty box or a dedent, comes
 *     before any of its text
 * @param statesBelow how many states under the one it started in were read in building it
 * @param textBehind how far before its start a recovery inside it read
 * @param context a hash of the stack and tokens before it, if either of those two is positive
 */
public record Marks(
    int errors,
    boolean startsWithRepair,
    boolean startsWithEmptyToken,
    int statesBelow,
    int textBehind,
    long context) {
  public static final Marks NONE = new Marks(0, false, false, 0, 0, 0);

  /** Whether the tree may only be reused after the same {@link #context}. */
  public boolean isContextual() {
    return statesBelow > 0 || textBehind > 0;
  }
}
