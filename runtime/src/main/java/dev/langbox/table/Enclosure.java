package dev.langbox.table;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of some nodes that is always a box. The sets are never changed.
 *
 * @param productions those that build the nodes
 * @param verbatim reads the part as it is written. Its terminal is the child after which the part
 *     starts.
 * @param closers the terminals before which it ends; with none of them, it ends with the node
 * @param tests what a node has to pass
 */
public record Enclosure(
    BitSet productions, Quoting verbatim, BitSet closers, List<ChildTest> tests) {
  /** Takes the nodes of a rule. */
  public static Enclosure of(
      Grammar host, String rule, int opener, BitSet closers, List<ChildTest> tests) {
    BitSet productions = new BitSet();
    for (int index = 0; index < host.tables().productions().length; index++) {
      int kind = host.production(index).kind();
      productions.set(
          index, kind >= 0 && (host.tables().kinds().get(kind) + ".").startsWith(rule + "."));
    }
    Quoting verbatim = new Quoting(opener, new Quoting.RoundTokens(opener, opener), List.of());
    return new Enclosure(productions, verbatim, closers, tests);
  }

  public int opener() {
    return verbatim.terminal();
  }

  /** Asks for a child with a label and a matching text, or forbids one. */
  public record ChildTest(
      boolean isWanted, String label, TextPattern pattern, @Nullable TextPattern except) {
    public boolean matches(CharSequence text, int from, int to) {
      return pattern.matchesAll(text, from, to)
          && (except == null || !except.matchesAll(text, from, to));
    }
  }
}
