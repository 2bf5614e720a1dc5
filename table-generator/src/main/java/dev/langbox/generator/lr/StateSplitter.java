package dev.langbox.generator.lr;

import dev.langbox.generator.lowering.FlatGrammar;
import dev.langbox.generator.support.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the canonical LR(1) construction with only the relevant lookaheads. */
final class StateSplitter {
  private final List<Core> cores;
  private final Relevance relevance;
  private final List<Context> contexts = new ArrayList<>();
  private final Map<Key, Integer> numbers = new HashMap<>();

  /** By core: its only context if no lookahead of it is relevant and it has been met, else -1. */
  private final int[] onlyContext;

  private record Key(int core, List<BitSet> kernel) {}

  StateSplitter(List<Core> cores, Relevance relevance) {
    this.cores = cores;
    this.relevance = relevance;
    onlyContext = new int[cores.size()];
    Arrays.fill(onlyContext, -1);
  }

  /** Returns all contexts, starting with those of the entries. */
  List<Context> split(FlatGrammar grammar, Limits limits) {
    Budget states = limits.states();
    Budget words = limits.words();
    for (Core start : cores.subList(0, grammar.entries().size())) {
      intern(start, start.emptyKernelSets());
    }
    for (int number = 0; number < contexts.size(); number++) {
      Context context = contexts.get(number);
      int known = contexts.size();
      Arrays.setAll(context.targets(), transition -> follow(context, transition));
      for (Context added : contexts.subList(known, contexts.size())) {
        states.spend(1);
        words.spend(
            added.targets().length
                + (long) added.kernel().length * Core.setWords(grammar.terminals().size()));
      }
    }
    return contexts;
  }

  private int follow(Context from, int transition) {
    int target = from.core().targets()[transition];
    if (onlyContext[target] >= 0) {
      return onlyContext[target];
    }
    BitSet[] relevant = relevance.ofKernel(target);
    BitSet[] kernel = relevant.clone();
    boolean anyRelevant = false;
    for (int item = 0; item < kernel.length; item++) {
      if (!relevant[item].isEmpty()) {
        anyRelevant = true;
        kernel[item] =
            from.core().lookahead(from.core().sourceSlots()[transition][item], from.kernel());
        kernel[item].and(relevant[item]);
      }
    }
    int number = intern(cores.get(target), kernel);
    if (!anyRelevant) {
      onlyContext[target] = number;
    }
    return number;
  }

  private int intern(Core core, BitSet[] kernel) {
    return numbers.computeIfAbsent(
        new Key(core.number(), Arrays.asList(kernel)),
        unused -> {
          contexts.add(new Context(core, kernel, new int[core.targets().length]));
          return contexts.size() - 1;
        });
  }
}
