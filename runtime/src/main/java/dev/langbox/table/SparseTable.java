package dev.langbox.table;

/**
 * A table of mostly zeros, with its rows laid over one another (row displacement).
 *
 * <pre>
 * cells  ... | column, value | column, value | ...   an unused pair has column -1
 *              ^ 2 * (bases[row] + column)
 * </pre>
 *
 * <p>Two rows have the same base only if they are equal. {@code cells} is long enough for every
 * column of every row.
 */
public record SparseTable(int[] bases, int[] cells) {
  /** Returns a cell, or 0 if it is empty. */
  public int get(int row, int column) {
    int at = 2 * (bases[row] + column);
    return cells[at] == column ? cells[at + 1] : 0;
  }
}
