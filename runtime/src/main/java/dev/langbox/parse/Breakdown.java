package dev.langbox.parse;

import dev.langbox.table.Grammar;
import dev.langbox.table.Production;
import dev.langbox.tree.Branch;
import dev.langbox.tree.Tree;

/**
 * Undoes reductions: gives the stack as it was just after some token of a tree was shifted. This is
 * Wagner's right breakdown, and the stack recreation of the paper's Figure 6.
 */
public final class Breakdown {
  /** Receives a stack from the bottom up. */
  public interface Sink {
    /** Takes an entry, whose lead starts at {@code start}. */
    void push(int symbol, Tree tree, int start);

    /** Takes more of the list that is on top. */
    void extend(Tree item);
  }

  private Breakdown() {}

  /**
   * Gives the part of a tree up to an offset at which a token ends. Tokens with no text at that
   * offset are part of it, and missing symbols there are not.
   *
   * @param symbol what the tree stands for
   */
  public static void upTo(
      int offset, Grammar grammar, Tree root, int symbol, int rootStart, Sink sink) {
    Tree tree = root;
    int standsFor = symbol;
    int start = rootStart;
    while (tree instanceof Branch branch) {
      int last = -1;
      for (int i = 0, at = start; i < branch.childCount() && at <= offset; i++) {
        last = hasTokenUpTo(offset, branch.child(i), at) ? i : last;
        at += branch.child(i).length();
      }
      if (last < 0) {
        return;
      }
      // A separator only joins its list together with the element after it.
      int loose = last > 0 && branch.isSeparator(last - 1, grammar) ? last - 1 : last;
      Production production = grammar.production(branch.production());
      for (int i = 0; i < last; i++) {
        Tree child = branch.child(i);
        if (Branch.heightOf(branch) == 0 || i >= loose) {
          sink.push(branch.symbolOf(i, grammar), child, start);
        } else if (i == 0 && production.shape() == Production.Shape.LIST_START) {
          sink.push(production.nonterminal(), child, start);
        } else {
          sink.extend(child);
        }
        start += child.length();
      }
      standsFor = branch.symbolOf(last, grammar);
      tree = branch.child(last);
    }
    sink.push(standsFor, tree, start);
  }

  static boolean hasTokenUpTo(int offset, Tree tree, int start) {
    return start == offset ? tree.marks().startsWithEmptyToken() : start < offset && !tree.isVoid();
  }
}
