package dev.langbox.generator.lr;

import dev.langbox.dsl.ComposeException;
import dev.langbox.generator.lowering.FlatGrammar;
import java.util.List;

/**
 * A grammar's LR(0) automaton, with what was worked out on the way to it.
 *
 * @param cores the start states first, in the order of the entries
 */
public record Lr0Automaton(FlatGrammar grammar, Items items, Cells cells, List<Core> cores) {
  /** Builds the automaton. */
  public static Lr0Automaton of(FlatGrammar grammar) throws ComposeException {
    Items items = new Items(grammar);
    return new Lr0Automaton(
        grammar,
        items,
        new Cells(grammar),
        new CoreBuilder(grammar, items).build(new StateLimit(grammar)));
  }

  /** Returns the LR(1) states, the start states first, for one way of settling cells. */
  public List<State> withLookaheads(Arbiter arbiter) throws ComposeException {
    List<State> lalr = Lookaheads.propagate(cores, cores.stream().map(Core::targets).toList());
    Relevance relevance = new Relevance(grammar, cells, arbiter, lalr);
    List<Context> contexts =
        new StateSplitter(cores, relevance)
            .split(grammar.entries().size(), new StateLimit(grammar));
    return contexts.size() == cores.size() ? lalr : new StateMerger(contexts, relevance).merge();
  }
}
