package dev.langbox.generator.lr;

import dev.langbox.generator.support.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Merges contexts of one core wherever no cell changes. Merging two contexts merges their
 * successors too, so each attempt is made as a whole or taken back as a whole.
 */
final class StateMerger {
  /**
   * Merging only saves room, so after this many steps the other contexts stay states of their own.
   */
  private static final int MOST_STEPS = 50_000_000;

  private final List<Context> contexts;
  private final Relevance relevance;
  private long steps;

  /** A union-find forest in which the root of a group is its first context. */
  private final int[] parents;

  /** By root: the lookaheads of its whole group. */
  private final BitSet[][] kernels;

  private record Undo(int root, BitSet[] kernel, int child) {}

  StateMerger(List<Context> contexts, Relevance relevance) {
    this.contexts = contexts;
    this.relevance = relevance;
    parents = IntStream.range(0, contexts.size()).toArray();
    kernels = contexts.stream().map(Context::kernel).toArray(BitSet[][]::new);
  }

  /** Returns the merged states with their full lookaheads, in the order of their first contexts. */
  List<State> merge() {
    Map<Integer, List<Integer>> rootsByCore = new HashMap<>();
    for (int context = 0; context < parents.length; context++) {
      List<Integer> roots =
          rootsByCore.computeIfAbsent(
              contexts.get(context).core().number(), unused -> new ArrayList<>());
      for (int i = 0; i < roots.size() && steps <= MOST_STEPS && parents[context] == context; i++) {
        tryMerge(roots.get(i), context);
      }
      if (parents[context] == context) {
        roots.add(context);
      }
    }
    int[] numbers = new int[parents.length];
    List<Context> kept = new ArrayList<>();
    for (int context = 0; context < parents.length; context++) {
      if (parents[context] == context) {
        numbers[context] = kept.size();
        kept.add(contexts.get(context));
      } else {
        numbers[context] = numbers[parents[context]];
      }
    }
    return Lookaheads.propagate(
        kept.stream().map(Context::core).toList(),
        kept.stream()
            .map(context -> Arrays.stream(context.targets()).map(old -> numbers[old]).toArray())
            .toList());
  }

  private void tryMerge(int first, int second) {
    Deque<Undo> undos = new ArrayDeque<>();
    IntList pairs = new IntList();
    pairs.add(first);
    pairs.add(second);
    for (int at = 0; at < pairs.size(); at += 2) {
      int one = find(pairs.get(at));
      int other = find(pairs.get(at + 1));
      if (one == other) {
        continue;
      }
      steps += relevance.costOfSharing(contexts.get(one).core());
      BitSet[] both = union(kernels[one], kernels[other]);
      if (steps > MOST_STEPS
          || !relevance.canShare(contexts.get(one).core(), kernels[one], kernels[other], both)) {
        for (Undo undo : undos) {
          parents[undo.child()] = undo.child();
          kernels[undo.root()] = undo.kernel();
        }
        return;
      }
      int root = Math.min(one, other);
      int child = Math.max(one, other);
      undos.push(new Undo(root, kernels[root], child));
      parents[child] = root;
      kernels[root] = both;
      addSuccessors(contexts.get(one).targets(), contexts.get(other).targets(), pairs);
    }
  }

  private static void addSuccessors(int[] some, int[] others, IntList pairs) {
    for (int transition = 0; transition < some.length; transition++) {
      if (some[transition] != others[transition]) {
        pairs.add(some[transition]);
        pairs.add(others[transition]);
      }
    }
  }

  private int find(int context) {
    int root = context;
    while (parents[root] != root) {
      root = parents[root];
    }
    return root;
  }

  private static BitSet[] union(BitSet[] some, BitSet[] others) {
    BitSet[] both = new BitSet[some.length];
    for (int item = 0; item < both.length; item++) {
      both[item] = (BitSet) some[item].clone();
      both[item].or(others[item]);
    }
    return both;
  }
}
