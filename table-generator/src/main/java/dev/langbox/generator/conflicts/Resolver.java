package dev.langbox.generator.conflicts;

import dev.langbox.dsl.Place;
import dev.langbox.dsl.model.DeclaredConflict;
import dev.langbox.generator.lowering.FlatGrammar;
import dev.langbox.generator.lowering.Owner;
import dev.langbox.generator.lowering.Terminal;
import dev.langbox.generator.lr.Arbiter;
import dev.langbox.generator.lr.Core;
import dev.langbox.generator.lr.Items;
import dev.langbox.generator.lr.Lr0Automaton;
import dev.langbox.generator.lr.Move;
import dev.langbox.table.Gap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Settles a cell: by precedence, then by declared conflicts, then by adding a keyword's readings.
 */
public final class Resolver implements Arbiter {
  private final FlatGrammar grammar;
  private final Items items;
  private final Ownership ownership;
  private final Declarations declarations;
  private final Map<Question, Optional<Ruling>> rulings = new HashMap<>();

  /** What precedence makes of a shift and one reduction. */
  private enum Verdict {
    SHIFT,
    REDUCE,
    NEITHER,
    BOTH
  }

  private record Question(int core, int terminal, List<Move> moves) {}

  /** Competing moves with the preferred first, and the declarations that say so. */
  record Ruling(List<Move> order, List<Place> declarations) {}

  /** Makes the resolver for a grammar. */
  public Resolver(Lr0Automaton automaton) {
    grammar = automaton.grammar();
    items = automaton.items();
    ownership = new Ownership(automaton);
    declarations = new Declarations(grammar.source().conflicts());
  }

  @Override
  public List<Move> decide(Core core, int terminal, Lookahead lookahead) {
    List<Gap> gaps = gapsThatDiffer(core);
    return gaps.size() == 1
        ? decide(core, terminal, lookahead, gaps.get(0))
        : gaps.stream()
            .flatMap(gap -> decide(core, terminal, lookahead, gap).stream())
            .distinct()
            .toList();
  }

  @Override
  public List<Move> decide(Core core, int terminal, Lookahead lookahead, Gap gap) {
    List<Move> moves = new ArrayList<>();
    for (int reading : grammar.terminals().get(terminal).readings()) {
      List<Move> own = survivors(core, reading, lookahead, gap);
      if (own.size() > 1) {
        own = declaredOrder(core, reading, own).orElse(own);
      }
      for (Move move : own) {
        if (!moves.contains(move)) {
          moves.add(move);
        }
      }
      if (own.size() == 1 && own.get(0).isShift() && grammar.terminals().get(reading).fallback()) {
        break;
      }
    }
    return moves;
  }

  /**
   * Returns every gap if a core has a condition on spacing, and otherwise one that stands for all.
   */
  private List<Gap> gapsThatDiffer(Core core) {
    return !grammar.gaps().isEmpty()
            && Arrays.stream(core.reductions()).anyMatch(grammar.gaps()::isCondition)
        ? List.of(Gap.values())
        : List.of(Gap.SPACE);
  }

  /** Returns the moves that compete for a terminal, after the gap that leaves the most. */
  List<Move> survivors(Core core, int terminal, Lookahead lookahead) {
    return gapsThatDiffer(core).stream()
        .map(gap -> survivors(core, terminal, lookahead, gap))
        .max(Comparator.comparingInt(List::size))
        .orElseThrow();
  }

  /**
   * A condition that holds beats the moves that ask for nothing, unless the conflict is declared.
   */
  private List<Move> survivors(Core core, int terminal, Lookahead lookahead, Gap gap) {
    List<Move> conditions = new ArrayList<>(0);
    for (int reduction = 0;
        reduction < core.reductions().length && !grammar.gaps().isEmpty();
        reduction++) {
      int production = core.reductions()[reduction];
      if (grammar.gaps().isCondition(production)
          && grammar.gaps().allows(production, gap)
          && lookahead.allows(reduction, terminal)) {
        conditions.add(Move.reduce(production));
      }
    }
    List<Move> moves = byPrecedence(core, terminal, lookahead, conditions);
    return conditions.isEmpty()
            || !moves.containsAll(conditions)
            || ruling(core, terminal, moves).isPresent()
        ? moves
        : conditions;
  }

  /**
   * Returns the moves that precedence leaves a terminal: its shift, then reductions in order. Some
   * conditions hold; each is a step towards a shift, and so counts as one.
   */
  private List<Move> byPrecedence(
      Core core, int terminal, Lookahead lookahead, List<Move> conditions) {
    boolean canShift = core.transitionOn(terminal) >= 0 || !conditions.isEmpty();
    boolean shifts = canShift;
    List<Move> moves = new ArrayList<>();
    for (int reduction = 0; reduction < core.reductions().length; reduction++) {
      int production = core.reductions()[reduction];
      if (lookahead.allows(reduction, terminal) && !grammar.gaps().isCondition(production)) {
        Verdict verdict = canShift ? verdict(core, production, terminal) : Verdict.REDUCE;
        shifts &= verdict == Verdict.SHIFT || verdict == Verdict.BOTH;
        if (verdict == Verdict.REDUCE || verdict == Verdict.BOTH) {
          moves.add(Move.reduce(production));
        }
      }
    }
    if (shifts) {
      moves.addAll(0, conditions);
    }
    if (shifts && core.transitionOn(terminal) >= 0) {
      moves.add(0, Move.shift(terminal));
    }
    return moves;
  }

  /** Returns competing moves with the preferred first, or nothing if they are not declared. */
  Optional<List<Move>> declaredOrder(Core core, int terminal, List<Move> moves) {
    return ruling(core, terminal, moves).map(Ruling::order);
  }

  Optional<Ruling> ruling(Core core, int terminal, List<Move> moves) {
    return rulings.computeIfAbsent(
        new Question(core.number(), terminal, moves),
        unused -> orderByDeclaration(core, moves).or(() -> inheritedOrder(core, terminal, moves)));
  }

  private Verdict verdict(Core core, int production, int terminal) {
    Terminal next = grammar.terminals().get(terminal);
    if (next.point() >= 0) {
      List<Verdict> verdicts =
          firstTokens(core, next.point(), true)
              .mapToObj(token -> verdict(core, production, token))
              .distinct()
              .toList();
      return verdicts.size() == 1 ? verdicts.get(0) : Verdict.BOTH;
    }
    int level = grammar.productions().get(production).level();
    if (level == FlatGrammar.NO_LEVEL || next.level() == FlatGrammar.NO_LEVEL) {
      return Verdict.BOTH;
    }
    if (level != next.level()) {
      return level > next.level() ? Verdict.REDUCE : Verdict.SHIFT;
    }
    return switch (grammar.source().precedence().get(level).associativity()) {
      case LEFT -> Verdict.REDUCE;
      case RIGHT -> Verdict.SHIFT;
      case NONASSOC -> Verdict.NEITHER;
    };
  }

  /**
   * Returns the first tokens of a point's rule that share a conflict of its box. They may follow
   * whatever the box may follow, so only a shift needs checking.
   */
  private IntStream firstTokens(Core core, int point, boolean shifted) {
    return items
        .first(point)
        .filter(token -> grammar.terminals().get(token).point() < 0)
        .filter(token -> !shifted || core.transitionOn(token) >= 0);
  }

  private Optional<Ruling> inheritedOrder(Core core, int terminal, List<Move> moves) {
    int point = grammar.terminals().get(terminal).point();
    if (point < 0) {
      return Optional.empty();
    }
    Set<List<Move>> orders = new HashSet<>();
    List<Place> places = new ArrayList<>();
    for (int token : firstTokens(core, point, moves.get(0).isShift()).toArray()) {
      Optional<Ruling> ruling = orderByDeclaration(core, shifting(token, moves));
      if (ruling.isEmpty()) {
        return ruling;
      }
      orders.add(shifting(terminal, ruling.get().order()));
      places.addAll(ruling.get().declarations());
    }
    return orders.size() == 1
        ? Optional.of(new Ruling(orders.iterator().next(), places))
        : Optional.empty();
  }

  /** Returns the same moves, with the shift, if there is one, on another terminal. */
  static List<Move> shifting(int terminal, List<Move> moves) {
    return moves.stream().map(move -> move.isShift() ? Move.shift(terminal) : move).toList();
  }

  private Optional<Ruling> orderByDeclaration(Core core, List<Move> moves) {
    List<List<Owner>> owners = moves.stream().map(move -> ownership.of(core, move)).toList();
    return declarations.covering(owners).map(declared -> rule(declared, moves, owners));
  }

  private static Ruling rule(
      DeclaredConflict declared, List<Move> moves, List<List<Owner>> owners) {
    List<Integer> ranks = owners.stream().map(some -> rank(declared.parties(), some)).toList();
    // The sort is stable, so within a party the shift still comes first.
    List<Move> order =
        IntStream.range(0, moves.size())
            .boxed()
            .sorted(Comparator.comparing(ranks::get))
            .map(moves::get)
            .toList();
    return new Ruling(order, List.of(declared.place()));
  }

  /** Returns the position of the first party that names one of some owners, or -1. */
  static int rank(List<String> parties, List<Owner> owners) {
    for (int rank = 0; rank < parties.size(); rank++) {
      for (Owner owner : owners) {
        if (owner.parties().contains(parties.get(rank))) {
          return rank;
        }
      }
    }
    return -1;
  }
}
