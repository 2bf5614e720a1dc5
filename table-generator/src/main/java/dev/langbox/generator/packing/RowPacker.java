package dev.langbox.generator.packing;

import dev.langbox.generator.support.Budget;
import dev.langbox.generator.support.IntList;
import dev.langbox.generator.support.Interner;
import dev.langbox.table.SparseTable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Lays sparse rows over one another: the fullest first, each at the first base where it fits. */
final class RowPacker {
  private final int columnCount;
  private final Budget entries;
  private final Interner rows = new Interner();
  private final IntList rowNumbers = new IntList();
  private long[] usedCells = new long[0];
  private long[] usedBases = new long[0];

  RowPacker(int columnCount, Budget entries) {
    this.entries = entries;
    this.columnCount = columnCount;
  }

  /** Adds the next row, as pairs of column and value with the columns ascending. */
  void add(int[] pairs) {
    entries.spend(pairs.length / 2);
    rowNumbers.add(rows.intern(pairs));
  }

  SparseTable pack() {
    int[] bases = new int[rows.size()];
    List<Integer> fullestFirst =
        IntStream.range(0, bases.length)
            .boxed()
            .sorted(Comparator.comparingInt(row -> -rows.get(row).length))
            .toList();
    int end = columnCount;
    for (int row : fullestFirst) {
      // Room for a base just past all that is used, and for reading a word past that row's end.
      int words = (end + columnCount) / Long.SIZE + 3;
      if (usedCells.length < words) {
        usedCells = Arrays.copyOf(usedCells, 2 * words);
        usedBases = Arrays.copyOf(usedBases, 2 * words);
      }
      bases[row] = place(rows.get(row));
      end = Math.max(end, bases[row] + columnCount);
    }
    int[] cells = new int[2 * end];
    for (int at = 0; at < cells.length; at += 2) {
      cells[at] = -1;
    }
    for (int row = 0; row < bases.length; row++) {
      int[] pairs = rows.get(row);
      for (int i = 0; i < pairs.length; i += 2) {
        System.arraycopy(pairs, i, cells, 2 * (bases[row] + pairs[i]), 2);
      }
    }
    return new SparseTable(
        Arrays.stream(rowNumbers.toArray()).map(row -> bases[row]).toArray(), cells);
  }

  /** Tries 64 bases at a time, as the bits of a word. */
  private int place(int[] pairs) {
    for (int word = 0; ; word++) {
      long free = ~usedBases[word];
      for (int i = 0; i < pairs.length && free != 0; i += 2) {
        free &= ~usedCellsFrom(word * Long.SIZE + pairs[i]);
      }
      if (free != 0) {
        int base = word * Long.SIZE + Long.numberOfTrailingZeros(free);
        set(usedBases, base);
        for (int i = 0; i < pairs.length; i += 2) {
          set(usedCells, base + pairs[i]);
        }
        return base;
      }
    }
  }

  private long usedCellsFrom(int cell) {
    int word = cell / Long.SIZE;
    int offset = cell % Long.SIZE;
    long high = offset == 0 ? 0 : usedCells[word + 1] << (Long.SIZE - offset);
    return (usedCells[word] >>> offset) | high;
  }

  private static void set(long[] bits, int index) {
    bits[index / Long.SIZE] |= 1L << (index % Long.SIZE);
  }
}
