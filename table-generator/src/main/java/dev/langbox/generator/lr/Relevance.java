package dev.langbox.generator.lr;

import dev.langbox.generator.lowering.FlatGrammar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * The lookaheads that can change how a contested cell is settled, or how a token is lexed. States
 * of one core need to be told apart by these alone.
 */
final class Relevance {
  /** A cell with more reasons to reduce than this is not tried in every combination of them. */
  private static final int TRIAL_LIMIT = 6;

  /** Making a set or deciding a cell costs about this many times as much as one transition. */
  private static final int STEPS_PER_SET = 10;

  private final FlatGrammar grammar;
  private final Arbiter arbiter;
  private final Cells cells;
  private final TokenChoice choice;
  private final List<State> lalr;

  /** The cores whose next token is lexed in a way that depends on the context. */
  private final BitSet lexing = new BitSet();

  /** By core: the terminals whose cell depends on the context. */
  private final BitSet[] sensitive;

  /** By core and reduction: the lookaheads that such a cell depends on. */
  private final BitSet[][] ofReductions;

  /** By core and kernel item: the lookaheads that can become one of those. */
  private final BitSet[][] ofKernels;

  /** One terminal in the lookahead of one reduction. */
  private record Reason(int reduction, int terminal) {}

  Relevance(
      FlatGrammar grammar, Cells cells, Arbiter arbiter, TokenChoice choice, List<State> lalr) {
    this.cells = cells;
    this.choice = choice;
    this.grammar = grammar;
    this.arbiter = arbiter;
    this.lalr = lalr;
    sensitive = new BitSet[lalr.size()];
    ofReductions = new BitSet[lalr.size()][];
    ofKernels = new BitSet[lalr.size()][];
    for (State state : lalr) {
      Core core = state.core();
      int number = core.number();
      sensitive[number] = new BitSet();
      ofKernels[number] = core.emptyKernelSets();
      ofReductions[number] = new BitSet[core.reductions().length];
      Arrays.setAll(ofReductions[number], reduction -> new BitSet());
      cells.contested(state).stream().forEach(terminal -> examine(state, terminal));
      choice.decisive(state).stream().forEach(terminal -> noteDecisive(state, terminal));
      for (int reduction = 0; reduction < core.reductions().length; reduction++) {
        require(core, core.reductionSlots()[reduction], ofReductions[number][reduction]);
      }
    }
    traceBack();
  }

  /** Returns, for each kernel item of a core, the lookaheads that matter. */
  BitSet[] ofKernel(int core) {
    return ofKernels[core];
  }

  /**
   * Whether two contexts of a core, each given by its relevant kernel lookaheads, can share a
   * state. Each must keep the moves of every cell. A context in which a cell has no reason to move
   * may gain a reduction, since the terminal still cannot be shifted after it, but not a fork.
   */
  boolean canShare(Core core, BitSet[] one, BitSet[] other, BitSet[] both) {
    BitSet terminals = sensitive[core.number()];
    if (lexing.get(core.number()) && !lexesAlike(core, one, other, both)) {
      return false;
    }
    if (terminals.isEmpty() || Arrays.equals(one, other)) {
      return true;
    }
    Arbiter.Lookahead shared = lookahead(core, both);
    List<Arbiter.Lookahead> contexts = List.of(lookahead(core, one), lookahead(core, other));
    for (int terminal : terminals.stream().toArray()) {
      List<Move> moves = arbiter.decide(core, terminal, shared);
      for (Arbiter.Lookahead context : contexts) {
        boolean kept =
            isBlank(core, terminal, context)
                ? moves.size() <= 1
                : moves.equals(arbiter.decide(core, terminal, context));
        if (!kept) {
          return false;
        }
      }
    }
    return true;
  }

  private void noteDecisive(State state, int terminal) {
    Core core = state.core();
    for (Reason reason : reasons(core, terminal, Arbiter.Lookahead.of(state.lookaheads()))) {
      lexing.set(core.number());
      ofReductions[core.number()][reason.reduction()].set(reason.terminal());
    }
  }

  private boolean lexesAlike(Core core, BitSet[] one, BitSet[] other, BitSet[] both) {
    BitSet shared = cells.taken(core, lookaheadSets(core, both));
    return Stream.of(one, other)
        .allMatch(own -> choice.isKept(cells.taken(core, lookaheadSets(core, own)), shared));
  }

  /** Estimates the steps that {@link #canShare} and following a core's transitions take. */
  long costOfSharing(Core core) {
    long cells = sensitive[core.number()].cardinality() * (1L + core.reductions().length);
    return core.targets().length + STEPS_PER_SET * (core.kernel().length + cells);
  }

  /** Lookaheads that are not tracked change nothing, so LALR's may stand for them. */
  private BitSet[] lookaheadSets(Core core, BitSet[] kernel) {
    BitSet[] sets = core.reductionLookaheads(kernel);
    for (int reduction = 0; reduction < sets.length; reduction++) {
      BitSet untracked = (BitSet) lalr.get(core.number()).lookaheads()[reduction].clone();
      untracked.andNot(ofReductions[core.number()][reduction]);
      sets[reduction].or(untracked);
    }
    return sets;
  }

  private Arbiter.Lookahead lookahead(Core core, BitSet[] kernel) {
    return Arbiter.Lookahead.of(lookaheadSets(core, kernel));
  }

  private void examine(State state, int terminal) {
    Core core = state.core();
    List<Reason> reasons = reasons(core, terminal, Arbiter.Lookahead.of(state.lookaheads()));
    int decisive = reasons.size() > TRIAL_LIMIT ? -1 : decisive(core, terminal, reasons);
    for (int i = 0; i < reasons.size(); i++) {
      if ((decisive >> i & 1) != 0) {
        sensitive[core.number()].set(terminal);
        ofReductions[core.number()][reasons.get(i).reduction()].set(reasons.get(i).terminal());
      }
    }
  }

  /** Returns, as bits, the reasons that change the moves of some cell that is not blank. */
  private int decisive(Core core, int terminal, List<Reason> reasons) {
    List<List<Move>> outcomes = new ArrayList<>();
    for (int subset = 0; subset < 1 << reasons.size(); subset++) {
      int present = subset;
      outcomes.add(
          arbiter.decide(
              core,
              terminal,
              (reduction, reading) -> {
                int index = reasons.indexOf(new Reason(reduction, reading));
                return index >= 0 && (present >> index & 1) != 0;
              }));
    }
    int decisive = 0;
    for (int subset = shifts(core, terminal) ? 0 : 1; subset < outcomes.size(); subset++) {
      for (int bit = 1; bit < outcomes.size(); bit <<= 1) {
        if (!outcomes.get(subset).equals(outcomes.get(subset | bit))) {
          decisive |= bit;
        }
      }
    }
    return decisive;
  }

  private boolean isBlank(Core core, int terminal, Arbiter.Lookahead lookahead) {
    return !shifts(core, terminal) && reasons(core, terminal, lookahead).isEmpty();
  }

  private boolean shifts(Core core, int terminal) {
    return grammar.terminals().get(terminal).readings().stream()
        .anyMatch(reading -> core.transitionOn(reading) >= 0);
  }

  private List<Reason> reasons(Core core, int terminal, Arbiter.Lookahead lookahead) {
    List<Reason> reasons = new ArrayList<>();
    for (int reading : grammar.terminals().get(terminal).readings()) {
      for (int reduction = 0; reduction < core.reductions().length; reduction++) {
        if (lookahead.allows(reduction, reading)) {
          reasons.add(new Reason(reduction, reading));
        }
      }
    }
    return reasons;
  }

  private void traceBack() {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int number = lalr.size() - 1; number >= 0; number--) {
        Core core = lalr.get(number).core();
        for (int transition = 0; transition < core.targets().length; transition++) {
          BitSet[] needed = ofKernels[core.targets()[transition]];
          for (int item = 0; item < needed.length; item++) {
            changed |= require(core, core.sourceSlots()[transition][item], needed[item]);
          }
        }
      }
    }
  }

  /** Asks a core's kernel for those terminals that a slot does not have in every context. */
  private boolean require(Core core, int slot, BitSet terminals) {
    if (terminals.isEmpty() || core.inherited()[slot].length == 0) {
      return false;
    }
    BitSet open = (BitSet) terminals.clone();
    open.andNot(core.generated()[slot]);
    boolean changed = false;
    for (int item : core.inherited()[slot]) {
      changed |= Lookaheads.grow(ofKernels[core.number()][item], open);
    }
    return changed;
  }
}
