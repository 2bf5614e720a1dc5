package dev.langbox.view;

import dev.langbox.lex.LexerState;
import dev.langbox.table.Grammar;
import dev.langbox.table.Production;
import dev.langbox.tree.Branch;
import dev.langbox.tree.Leaf;
import dev.langbox.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A child as the API shows it.
 *
 * @param symbol for a token, the terminal that it was read as
 * @param start where its lead starts
 * @param end where it ends, which for a split literal is after its last piece
 */
record Slot(Tree tree, int symbol, String label, int start, int end) {
  /**
   * Returns a branch's children that carry a label, or all of them. Lists and groups give way to
   * what they hold, and a missing rule becomes its shortest alternative, with missing parts.
   */
  static List<Slot> visibleIn(Branch branch, int start, @Nullable String wanted, Grammar grammar) {
    List<Slot> visible = new ArrayList<>();
    Deque<Slot> pending = new ArrayDeque<>();
    pushChildren(branch, "", start, grammar, pending);
    while (!pending.isEmpty()) {
      Slot slot = pending.pop();
      if (wanted != null && !slot.label.isEmpty() && !slot.label.equals(wanted)) {
        continue;
      }
      if (slot.tree instanceof Leaf leaf && leaf.symbol() >= grammar.tables().terminalCount()) {
        pending.push(slot.expandMissing(leaf.symbol(), grammar));
      } else if (slot.tree instanceof Branch inner
          && grammar.production(inner.production()).shape() != Production.Shape.NODE) {
        pushChildren(inner, slot.label, slot.start, grammar, pending);
      } else if (wanted == null || slot.label.equals(wanted)) {
        visible.add(slot);
      }
    }
    return visible;
  }

  private static void pushChildren(
      Branch branch, String listLabel, int start, Grammar grammar, Deque<Slot> pending) {
    boolean isRun = Branch.heightOf(branch) > 0;
    String[] labels = grammar.production(branch.production()).labels();
    int from = start + branch.length();
    int end = from;
    for (int i = branch.childCount() - 1; i >= 0; i--) {
      Tree child = branch.child(i);
      from -= child.length();
      String label = !isRun ? labels[i] : branch.isSeparator(i, grammar) ? "" : listLabel;
      if (!label.equals(Production.CONTINUES)) {
        pending.push(
            new Slot(
                child, Leaf.readAs(child, branch.symbolOf(i, grammar), grammar), label, from, end));
        end = from;
      }
    }
  }

  private Slot expandMissing(int missing, Grammar grammar) {
    int shortest = grammar.symbol(missing).shortestProduction();
    Production production = grammar.production(shortest);
    int[] symbols = production.symbols();
    if (production.shape() == Production.Shape.PASS
        || production.shape() == Production.Shape.LIST_START) {
      return new Slot(missing(symbols[0]), symbols[0], label, end, end);
    }
    Tree[] parts = Arrays.stream(symbols).mapToObj(Slot::missing).toArray(Tree[]::new);
    Branch expanded =
        new Branch(
            shortest,
            0,
            0,
            new Branch.Children(parts, 0, parts.length),
            new Tree.Extent(0, 0, 0),
            tree.marks());
    return new Slot(expanded, missing, label, end, end);
  }

  private static Leaf missing(int symbol) {
    return Leaf.missing(symbol, LexerState.PLAIN);
  }
}
