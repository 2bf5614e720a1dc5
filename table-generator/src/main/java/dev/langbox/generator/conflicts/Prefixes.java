package dev.langbox.generator.conflicts;

import dev.langbox.generator.lr.Core;
import dev.langbox.generator.lr.State;
import dev.langbox.generator.support.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shortest way to a cell after which its terminal can follow each of its reductions. The
 * shortest way to the state may not do, since a state merges contexts.
 *
 * <p>The search runs backwards from the cell, with the distance from the start as its estimate.
 */
final class Prefixes {
  /** The needs could combine in exponentially many ways; real grammars take a few hundred steps. */
  private static final int STEP_LIMIT = 20_000;

  private final List<State> states;
  private final ShortestPaths paths;
  private final IntList[] predecessors;

  /**
   * A state on the way, with what is still needed of the text before it.
   *
   * @param needs for each reduction that is not yet known to be followed by the terminal: the
   *     kernel items, one of which must be
   */
  private record Stop(int state, List<BitSet> needs) {}

  private record Step(Stop stop, long cost, int order, @Nullable Step later) {}

  Prefixes(List<State> states, ShortestPaths paths) {
    this.states = states;
    this.paths = paths;
    predecessors = IntList.array(states.size());
    for (int state = 0; state < states.size(); state++) {
      for (int target : states.get(state).targets()) {
        predecessors[target].add(state);
      }
    }
  }

  /** Returns the states from a start state to the cell's, or nothing if none was found. */
  Optional<List<Integer>> to(Cell cell) {
    Core core = states.get(cell.state()).core();
    Stream<IntStream> slots =
        cell.moves().stream()
            .filter(move -> !move.isShift())
            .map(move -> Arrays.binarySearch(core.reductions(), move.operand()))
            .map(reduction -> IntStream.of(core.reductionSlots()[reduction]));
    PriorityQueue<Step> queue =
        new PriorityQueue<>(
            Comparator.comparingLong((Step step) -> step.cost() + paths.cost(step.stop().state()))
                .thenComparingInt(step -> step.stop().needs().size())
                .thenComparingInt(Step::order));
    queue.add(new Step(stop(cell.state(), slots, cell.terminal()), 0, 0, null));
    Set<Stop> seen = new HashSet<>();
    int order = 0;
    while (!queue.isEmpty() && seen.size() < STEP_LIMIT) {
      Step step = queue.remove();
      Stop stop = step.stop();
      if (stop.needs().isEmpty()) {
        return Optional.of(path(step));
      }
      if (seen.add(stop) && stop.needs().stream().noneMatch(BitSet::isEmpty)) {
        IntList earlier = predecessors[stop.state()];
        for (int i = 0; i < earlier.size(); i++) {
          Stop before = back(stop, earlier.get(i), cell.terminal());
          queue.add(new Step(before, step.cost() + paths.lastCost(stop.state()), ++order, step));
        }
      }
    }
    return Optional.empty();
  }

  private Stop back(Stop stop, int predecessor, int terminal) {
    Core core = states.get(predecessor).core();
    int[] sources = core.sourceSlots()[core.transitionOn(paths.lastSymbol(stop.state()))];
    return stop(
        predecessor,
        stop.needs().stream().map(need -> need.stream().map(item -> sources[item])),
        terminal);
  }

  /** Returns a stop, given for each need the slots of which one must have the terminal. */
  private Stop stop(int state, Stream<IntStream> slotsOfNeeds, int terminal) {
    Core core = states.get(state).core();
    List<BitSet> needs = new ArrayList<>();
    for (int[] slots : slotsOfNeeds.map(IntStream::toArray).toList()) {
      if (Arrays.stream(slots).noneMatch(slot -> core.generated()[slot].get(terminal))) {
        BitSet need = new BitSet();
        Arrays.stream(slots)
            .flatMap(slot -> Arrays.stream(core.inherited()[slot]))
            .forEach(need::set);
        needs.add(need);
      }
    }
    return new Stop(state, needs);
  }

  private List<Integer> path(Step first) {
    List<Integer> path = new ArrayList<>(paths.statesTo(first.stop().state()));
    for (Step step = first.later(); step != null; step = step.later()) {
      path.add(step.stop().state());
    }
    return path;
  }
}
