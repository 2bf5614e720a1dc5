package dev.langbox.table;

/**
 * One flat production.
 *
 * @param nonterminal the symbol that it reduces to
 * @param kind for {@link Shape#NODE}, an index into {@link Tables#kinds()}; otherwise -1
 * @param symbols the right-hand side
 * @param labels one for each symbol: its label, empty, or {@link #CONTINUES}. The label of a list
 *     or of a PASS helper applies to the symbols that it holds directly. Symbols inside a GROUP
 *     production carry their own labels.
 */
public record Production(int nonterminal, Shape shape, int kind, int[] symbols, String[] labels) {
  /** The label of each piece of a split literal after the first: together they are one token. */
  public static final String CONTINUES = "+";

  /** What a reduction builds. */
  public enum Shape {
    /** A node of a typed class. */
    NODE,
    /** Nothing: the one symbol stands for the nonterminal. Box terminals enter a rule this way. */
    PASS,
    /** A node that the API hides, showing its children in its place. It may be empty. */
    GROUP,
    /** {@code List = Element}, where the element is one symbol and no list. */
    LIST_START,
    /** {@code List = List Element} or {@code List = List Separator Element}, one symbol each. */
    LIST_MORE,
    /** {@code Entry = Rule END}: the root of a tree. It is never reduced by an action. */
    ENTRY
  }
}
