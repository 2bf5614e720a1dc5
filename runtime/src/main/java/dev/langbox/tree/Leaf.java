package dev.langbox.tree;

import dev.langbox.table.Tables;
import org.jspecify.annotations.Nullable;

/** A token, a box, or a symbol that recovery put in. Equal tokens mostly share one leaf. */
public final class Leaf extends Tree {
  private static final int SHARED_BITS = 12;
  private static final Marks EMPTY_BOX = new Marks(0, false, true, 0, 0, 0);

  /** A race on this cache only loses some sharing, since leaves are immutable. */
  private static final @Nullable Leaf[] SHARED = new Leaf[1 << SHARED_BITS];

  private final int symbol;
  private final boolean missing;
  private final @Nullable Fault fault;

  private Leaf(
      int symbol,
      int lead,
      int length,
      int reach,
      Marks marks,
      boolean missing,
      @Nullable Fault fault) {
    super(length, lead, reach, marks);
    this.symbol = symbol;
    this.missing = missing;
    this.fault = fault;
  }

  /** Returns the leaf for a token or a box. */
  public static Leaf of(int terminal, int lead, int length, int reach) {
    if (lead == length && terminal != Tables.END) {
      return new Leaf(terminal, lead, length, reach, EMPTY_BOX, false, null);
    }
    int key = ((terminal * 251 + lead) * 251 + length) * 7 + reach;
    int slot = (key * 0x9E3779B9) >>> (Integer.SIZE - SHARED_BITS);
    Leaf leaf = SHARED[slot];
    if (leaf == null
        || leaf.symbol != terminal
        || leaf.lead() != lead
        || leaf.length() != length
        || leaf.reach() != reach) {
      leaf = new Leaf(terminal, lead, length, reach, Marks.NONE, false, null);
      SHARED[slot] = leaf;
    }
    return leaf;
  }

  /** Returns a leaf for a symbol that the text lacks. */
  public static Leaf missing(int symbol) {
    return new Leaf(symbol, 0, 0, 0, new Marks(0, true, false, 0, 0, 0), true, null);
  }

  /** Returns this leaf as the first of a repair. The skipped tokens join its lead. */
  public Leaf repairing(Fault repaired, int textBehind, boolean skipsEmptyBox) {
    Marks marks = new Marks(1, true, skipsEmptyBox || marks().holdsEmptyBox(), 0, textBehind, 0);
    int skipped = repaired.skippedTo();
    return new Leaf(
        symbol, skipped + lead(), skipped + length(), reach(), marks, missing, repaired);
  }

  /** Returns the terminal as lexed, which for a soft keyword may not be the one it was read as. */
  public int symbol() {
    return symbol;
  }

  public boolean isMissing() {
    return missing;
  }

  public @Nullable Fault fault() {
    return fault;
  }
}
