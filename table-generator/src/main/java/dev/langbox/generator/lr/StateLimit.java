package dev.langbox.generator.lr;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.model.Diagnostic;
import dev.langbox.dsl.model.Grammar;
import dev.langbox.generator.lowering.FlatGrammar;
import java.util.List;

/** Stops a construction that grows exponentially, before it runs out of memory. */
final class StateLimit {
  /** Real languages have a few thousand states in all. */
  private static final int EXTRA_STATES = 100_000;

  private final Grammar source;
  private final int limit;

  /** Every symbol of a production may add a state, so a grammar that is merely long passes. */
  StateLimit(FlatGrammar grammar) {
    source = grammar.source();
    limit =
        EXTRA_STATES
            + grammar.productions().stream()
                .mapToInt(production -> production.symbols().length)
                .sum();
  }

  void check(int stateCount) throws ComposeException {
    if (stateCount > limit) {
      String message =
          "grammar "
              + source.name()
              + " makes the parser too large: it needs more than "
              + limit
              + " states\nThis happens when many rules read the same text side by side. Let them share"
              + " one rule for it.";
      throw new ComposeException(List.of(new Diagnostic(source.place(), message)));
    }
  }
}
