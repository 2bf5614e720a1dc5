package dev.langbox.generator.tables;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.dsl.model.Mode;
import dev.langbox.generator.conflicts.Conflicts;
import dev.langbox.generator.conflicts.HiddenRecursion;
import dev.langbox.generator.conflicts.Resolver;
import dev.langbox.generator.lexer.BoxTransitions;
import dev.langbox.generator.lexer.LexerBuilder;
import dev.langbox.generator.lexer.Ties;
import dev.langbox.generator.lowering.FlatGrammar;
import dev.langbox.generator.lowering.FlatProduction;
import dev.langbox.generator.lowering.Lowering;
import dev.langbox.generator.lr.Lr0Automaton;
import dev.langbox.generator.lr.State;
import dev.langbox.generator.packing.ParseTablePacker;
import dev.langbox.generator.support.Budget;
import dev.langbox.table.LexerTable;
import dev.langbox.table.Production;
import dev.langbox.table.Symbol;
import dev.langbox.table.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Builds all that the runtime knows of one grammar. */
public final class TableBuilder {
  private TableBuilder() {}

  /**
   * Returns a grammar's tables. The same grammar always gives the same tables.
   *
   * @throws ComposeException with every undeclared conflict, or if a rule hides left recursion
   *     behind an empty one, or an automaton would be too large
   */
  public static BuiltGrammar build(GrammarUse use) throws ComposeException {
    try {
      return runStages(use);
    } catch (Budget.Exceeded tooLarge) {
      throw new ComposeException(List.of(tooLarge.diagnostic()));
    }
  }

  private static BuiltGrammar runStages(GrammarUse use) throws ComposeException {
    FlatGrammar grammar = Lowering.lower(use);
    Ties ties = new Ties();
    LexerTable lexer =
        LexerBuilder.build(
            use.grammar(), FlatGrammar.FIRST_TOKEN, grammar.terminals().size(), ties);
    Lr0Automaton automaton = Lr0Automaton.of(grammar);
    Resolver resolver = new Resolver(automaton);
    List<State> states = states(automaton, resolver, lexer);
    Conflicts conflicts = new Conflicts(automaton, states, resolver, lexer);
    List<Diagnostic> mistakes = new ArrayList<>(HiddenRecursion.find(automaton));
    // Hidden recursion brings conflicts of its own, and declaring those would not help.
    if (mistakes.isEmpty()) {
      mistakes.addAll(conflicts.mistakes());
    }
    if (!mistakes.isEmpty()) {
      throw new ComposeException(mistakes);
    }
    List<Tables.Entry> entries = new ArrayList<>();
    for (int i = 0; i < use.entries().size(); i++) {
      String rule = use.entries().get(i);
      entries.add(new Tables.Entry(rule, i, grammar.entries().get(i), startMode(use, rule)));
    }
    Tables tables =
        new Tables(
            use.grammar().name(),
            grammar.symbols().stream()
                .map(
                    symbol ->
                        symbol.describedAs(
                            use.grammar().descriptions().getOrDefault(symbol.name(), "")))
                .toArray(Symbol[]::new),
            grammar.terminals().size(),
            grammar.productions().stream()
                .map(FlatProduction::production)
                .toArray(Production[]::new),
            grammar.kinds(),
            List.copyOf(entries),
            lexer,
            ParseTablePacker.pack(automaton, states, resolver));
    BoxTransitions.addTo(tables, use.grammar().modes());
    return new BuiltGrammar(tables, automaton, conflicts, ties);
  }

  /** Undeclared conflicts make states differ by context, and so may be why there are too many. */
  private static List<State> states(Lr0Automaton automaton, Resolver resolver, LexerTable lexer)
      throws ComposeException {
    List<State> lalr = automaton.lalrStates();
    try {
      return automaton.withLookaheads(lalr, resolver);
    } catch (Budget.Exceeded tooLarge) {
      List<Diagnostic> conflicts = new Conflicts(automaton, lalr, resolver, lexer).provenMistakes();
      throw new ComposeException(conflicts.isEmpty() ? List.of(tooLarge.diagnostic()) : conflicts);
    }
  }

  private static int startMode(GrammarUse use, String rule) {
    List<Mode> modes = use.grammar().modes();
    return IntStream.range(0, modes.size())
        .filter(mode -> modes.get(mode).entries().contains(rule))
        .findFirst()
        .orElse(LexerTable.MAIN);
  }
}
