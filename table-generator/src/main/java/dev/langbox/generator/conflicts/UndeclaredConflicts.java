package dev.langbox.generator.conflicts;

import dev.langbox.dsl.model.Diagnostic;
import dev.langbox.generator.lowering.FlatGrammar;
import dev.langbox.generator.lowering.FlatProduction;
import dev.langbox.generator.lowering.Owner;
import dev.langbox.generator.lowering.Terminal;
import dev.langbox.generator.lr.Arbiter;
import dev.langbox.generator.lr.Core;
import dev.langbox.generator.lr.Items;
import dev.langbox.generator.lr.Lr0Automaton;
import dev.langbox.generator.lr.Move;
import dev.langbox.generator.lr.State;
import dev.langbox.table.Production;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the conflicts that nothing settles, and words one diagnostic for each set of rivals. */
public final class UndeclaredConflicts {
  /** More lookahead tokens than this are counted rather than listed. */
  private static final int LISTED_TOKENS = 8;

  private final Lr0Automaton automaton;
  private final FlatGrammar grammar;
  private final Items items;
  private final List<State> states;
  private final Ownership ownership;
  private final ShortestPaths paths;
  private final Notation notation;

  /**
   * One move of a conflict, as the example meets it.
   *
   * @param trail the item that makes the move, then the items that it is part of, outwards
   * @param owner the alternative to name in a declaration
   */
  private record Reading(Move move, List<Integer> trail, Owner owner) {}

  /** A conflict in the state nearest the start, with all its lookaheads there. */
  private record Example(int state, List<Reading> readings, List<Integer> terminals) {}

  private UndeclaredConflicts(Lr0Automaton automaton, List<State> states) {
    this.automaton = automaton;
    this.states = states;
    grammar = automaton.grammar();
    items = automaton.items();
    ownership = new Ownership(automaton);
    paths = new ShortestPaths(grammar, states);
    notation = new Notation(grammar, items);
  }

  /** Returns a diagnostic for each set of alternatives in undeclared conflict. */
  public static List<Diagnostic> find(
      Lr0Automaton automaton, List<State> states, Resolver resolver) {
    return new UndeclaredConflicts(automaton, states).findAll(resolver);
  }

  private List<Diagnostic> findAll(Resolver resolver) {
    Map<Set<String>, Example> examples = new LinkedHashMap<>();
    List<Integer> nearestFirst =
        IntStream.range(0, states.size())
            .boxed()
            .sorted(Comparator.comparingLong(paths::cost))
            .toList();
    for (int number : nearestFirst) {
      State state = states.get(number);
      for (int terminal : automaton.cells().contested(state).stream().toArray()) {
        List<Move> moves =
            resolver.survivors(state.core(), terminal, Arbiter.Lookahead.of(state.lookaheads()));
        if (moves.size() < 2 || resolver.declaredOrder(state.core(), terminal, moves).isPresent()) {
          continue;
        }
        List<Reading> readings = moves.stream().map(move -> read(number, move)).toList();
        Example example =
            examples.computeIfAbsent(
                Set.copyOf(parties(readings)),
                unused -> new Example(number, readings, new ArrayList<>()));
        if (example.state() == number) {
          example.terminals().add(terminal);
        }
      }
    }
    return examples.values().stream().map(this::describe).toList();
  }

  private Reading read(int state, Move move) {
    Core core = states.get(state).core();
    List<Integer> trail = new ArrayList<>();
    int outermost;
    if (move.isShift()) {
      int[] shifters = ownership.shifters(core, move.operand()).toArray();
      int shifter =
          Arrays.stream(shifters)
              .filter(item -> items.dot(item) > 0)
              .findFirst()
              .orElse(shifters[0]);
      trail.add(shifter);
      outermost =
          items.dot(shifter) > 0
              ? shifter
              : ownership.stems(core, move.operand()).findFirst().orElse(shifter);
      if (outermost != shifter) {
        trail.add(outermost);
      }
    } else {
      outermost = items.start(move.operand()) + grammar.rightSide(move.operand()).length;
      trail.add(outermost);
    }
    // A helper is shared, so walk back along the example to the alternative that uses it here.
    List<Integer> path = paths.statesTo(state);
    int depth = path.size() - 1;
    while (isHelpers(outermost)) {
      depth -= items.dot(outermost);
      int helper = production(outermost).nonterminal();
      outermost =
          ownership
              .shifters(states.get(path.get(depth)).core(), helper)
              .filter(item -> production(item).nonterminal() != helper)
              .findFirst()
              .orElseThrow();
      if (!isHelpers(outermost)) {
        trail.add(outermost);
      }
    }
    return new Reading(move, trail, production(outermost).owners().get(0));
  }

  private boolean isHelpers(int item) {
    return grammar.isHelper(production(item).nonterminal())
        && production(item).production().shape() != Production.Shape.ENTRY;
  }

  private FlatProduction production(int item) {
    return grammar.productions().get(items.production(item));
  }

  private static List<String> parties(List<Reading> readings) {
    return readings.stream().map(reading -> reading.owner().name()).distinct().toList();
  }

  private Diagnostic describe(Example example) {
    List<String> parties = parties(example.readings());
    List<String> lines = new ArrayList<>();
    lines.add(
        parties.size() == 1
            ? "undeclared conflict within " + parties.get(0)
            : "undeclared conflict between "
                + String.join(", ", parties.subList(0, parties.size() - 1))
                + " and "
                + parties.get(parties.size() - 1));
    String text = notation.example(paths.symbolsTo(example.state()));
    int entry = grammar.entries().get(paths.statesTo(example.state()).get(0));
    String start = notation.symbol(grammar.rightSide(entry)[0]);
    lines.add(text.isEmpty() ? "at the start of " + start : start + " begins: " + text);
    lines.add("and next comes: " + listTerminals(example.terminals()));
    Reading first = example.readings().get(0);
    for (Reading reading : example.readings()) {
      String finish = reading == first ? "  finish      " : "  or finish   ";
      String lead = reading.move().isShift() ? "  read on in  " : finish;
      for (int item : reading.trail()) {
        lines.add(lead + notation.item(item));
        lead = "    within    ";
      }
    }
    Reading last = example.readings().get(example.readings().size() - 1);
    if (first.move().isShift() && example.readings().size() == 2) {
      precedenceAdvice(first.move().operand(), last).ifPresent(lines::add);
    }
    lines.add(
        "To let the text that follows decide, declare: conflict "
            + String.join(", ", parties)
            + ";");
    return new Diagnostic(last.owner().place(), String.join("\n", lines));
  }

  private Optional<String> precedenceAdvice(int terminal, Reading reduction) {
    Terminal next = grammar.terminals().get(terminal);
    FlatProduction reduced = grammar.productions().get(reduction.move().operand());
    if (next.point() >= 0) {
      return Optional.of(
          "A box follows the first tokens of "
              + notation.symbol(next.point())
              + " only where they are all settled the same way.");
    }
    if (reduced.production().shape() != Production.Shape.NODE) {
      return Optional.empty();
    }
    List<String> lacking = new ArrayList<>();
    if (next.level() == FlatGrammar.NO_LEVEL) {
      lacking.add(notation.symbol(terminal));
    }
    if (reduced.level() == FlatGrammar.NO_LEVEL) {
      lacking.add(reduction.owner().name());
    }
    return Optional.of(
        "To always choose the same way, give a precedence to "
            + String.join(" and ", lacking)
            + ".");
  }

  private String listTerminals(List<Integer> terminals) {
    String listed =
        terminals.stream()
            .limit(LISTED_TOKENS)
            .map(notation::symbol)
            .collect(Collectors.joining(" or "));
    int more = terminals.size() - LISTED_TOKENS;
    return more > 0 ? listed + " or " + more + " more" : listed;
  }
}
