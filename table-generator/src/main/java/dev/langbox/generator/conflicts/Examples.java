package dev.langbox.generator.conflicts;

import dev.langbox.generator.lowering.FlatGrammar;
import dev.langbox.generator.lowering.FlatProduction;
import dev.langbox.generator.lowering.Owner;
import dev.langbox.generator.lowering.Sweeps;
import dev.langbox.generator.lr.Arbiter;
import dev.langbox.generator.lr.Core;
import dev.langbox.generator.lr.Items;
import dev.langbox.generator.lr.Lr0Automaton;
import dev.langbox.generator.lr.Move;
import dev.langbox.generator.lr.State;
import dev.langbox.table.LexerTable;
import dev.langbox.table.Production;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Explains cells with several moves by example, once for each set of rival alternatives. */
final class Examples {
  private final Lr0Automaton automaton;
  private final FlatGrammar grammar;
  private final Items items;
  private final List<State> states;
  private final Resolver resolver;
  private final Ownership ownership;
  private final ShortestPaths paths;
  private final Prefixes prefixes;
  private final Sweeps sweeps;
  private final Notation notation;
  private final ExampleText texts;

  /**
   * A conflict, with where it lies in the tables.
   *
   * @param terminals those of {@link Conflict#next()}
   */
  record Example(Conflict conflict, Cell cell, List<Integer> terminals, Optional<Cause> cause) {}

  /** A move as an example meets it. */
  private record Way(Move move, Owner owner, String step, ExampleText.Marked text) {}

  /** A cell that stands for others, with the terminals that have like moves in its state. */
  private record Group(
      Cell cell, int entry, List<Way> ways, List<Integer> terminals, Optional<Cause> cause) {}

  Examples(Lr0Automaton automaton, List<State> states, Resolver resolver, LexerTable lexer) {
    this.automaton = automaton;
    this.states = states;
    this.resolver = resolver;
    grammar = automaton.grammar();
    items = automaton.items();
    ownership = new Ownership(automaton);
    paths = new ShortestPaths(grammar, states);
    prefixes = new Prefixes(states, paths);
    sweeps = new Sweeps(grammar.productions(), grammar.symbols().size());
    notation = new Notation(grammar, items);
    texts = new ExampleText(grammar, lexer);
  }

  /**
   * Explains cells, the nearest to the start first, until there are {@code limit} examples. A cell
   * gets none if a declaration of an earlier example's parties would cover it.
   *
   * @param exact whether each cell is known to arise, so that it gets an example in any case
   */
  List<Example> of(List<Cell> cells, Conflict.Settlement settlement, int limit, boolean exact) {
    List<Group> groups = new ArrayList<>();
    List<Cell> nearestFirst = new ArrayList<>(cells);
    nearestFirst.sort(Comparator.comparingLong(cell -> paths.cost(cell.state())));
    for (Cell cell : nearestFirst) {
      Core core = states.get(cell.state()).core();
      List<List<Owner>> owners =
          cell.moves().stream().map(move -> ownership.of(core, move)).toList();
      Optional<Group> earlier = groups.stream().filter(group -> covers(group, owners)).findFirst();
      if (earlier.isPresent()) {
        earlier
            .filter(group -> isAlike(group.cell(), cell))
            .ifPresent(group -> group.terminals().add(cell.terminal()));
      } else if (groups.size() == limit) {
        break;
      } else {
        prefixes
            .to(cell)
            // A mistake must be reported even if its example is a poor one.
            .or(() -> Optional.of(paths.statesTo(cell.state())).filter(unused -> exact))
            .ifPresent(path -> groups.add(explain(cell, path)));
      }
    }
    return groups.stream().map(group -> finish(group, settlement)).toList();
  }

  private static boolean covers(Group group, List<List<Owner>> ownersOfMoves) {
    List<String> parties = group.ways().stream().map(way -> way.owner().name()).toList();
    return ownersOfMoves.stream().allMatch(owners -> Resolver.rank(parties, owners) >= 0);
  }

  private static boolean isAlike(Cell one, Cell other) {
    return one.state() == other.state()
        && one.moves().equals(Resolver.shifting(one.terminal(), other.moves()));
  }

  private Group explain(Cell cell, List<Integer> path) {
    List<Core> stack = path.stream().map(state -> states.get(state).core()).toList();
    List<Integer> read = path.stream().skip(1).map(paths::lastSymbol).toList();
    Completions completions =
        new Completions(
            automaton, ownership, new Openings(grammar, items, sweeps, cell.terminal()), stack);
    List<List<Completions.Frame>> frames = cell.moves().stream().map(completions::after).toList();
    List<Way> ways =
        IntStream.range(0, frames.size())
            .mapToObj(i -> way(cell.moves().get(i), read, frames.get(i)))
            .toList();
    return new Group(
        cell,
        path.get(0),
        ways,
        new ArrayList<>(List.of(cell.terminal())),
        Cause.of(automaton, cell.moves(), frames));
  }

  private Way way(Move move, List<Integer> read, List<Completions.Frame> frames) {
    // A shift belongs to the alternative that has already begun, if there is one.
    int named =
        IntStream.range(0, frames.size())
            .filter(i -> !move.isShift() || items.dot(frames.get(i).item()) > 0)
            .findFirst()
            .orElse(0);
    // A helper is shared, so look outwards for the alternative that uses it here.
    while (isHelpers(frames.get(named).item())) {
      named++;
    }
    Completions.Frame frame = frames.get(named);
    String step =
        (move.isShift() ? "read on in " : "finish ") + notation.item(frames.get(0).item());
    List<Integer> rest = frames.stream().flatMap(open -> open.rest().stream()).toList();
    int restInside = frames.stream().limit(named + 1L).mapToInt(open -> open.rest().size()).sum();
    return new Way(
        move,
        production(frame.item()).owners().get(0),
        named == 0 ? step : step + ", within " + notation.item(frame.item()),
        texts.write(read, read.size() - frame.start(), rest, restInside));
  }

  private Example finish(Group group, Conflict.Settlement settlement) {
    Cell cell = group.cell();
    State state = states.get(cell.state());
    List<Move> left =
        resolver.survivors(state.core(), cell.terminal(), Arbiter.Lookahead.of(state.lookaheads()));
    List<Move> kept =
        settlement == Conflict.Settlement.DECLARED
            ? resolver.declaredOrder(state.core(), cell.terminal(), left).orElseThrow()
            : left;
    List<Conflict.Reading> readings =
        group.ways().stream()
            .sorted(
                Comparator.comparingInt(
                    way -> kept.contains(way.move()) ? kept.indexOf(way.move()) : kept.size()))
            .map(way -> reading(way, kept.contains(way.move())))
            .toList();
    ExampleText.Marked first = group.ways().get(0).text();
    Conflict conflict =
        new Conflict(
            settlement,
            grammar
                .symbols()
                .get(grammar.rightSide(grammar.entries().get(group.entry()))[0])
                .name(),
            first.before(),
            group.terminals().stream().map(notation::symbol).toList(),
            readings,
            first.whole()
                && readings.stream().allMatch(reading -> reading.text().equals(first.text())));
    return new Example(conflict, cell, List.copyOf(group.terminals()), group.cause());
  }

  private static Conflict.Reading reading(Way way, boolean kept) {
    ExampleText.Marked marked = way.text();
    return new Conflict.Reading(
        way.owner().name(),
        way.owner().place(),
        way.step(),
        marked.text(),
        marked.from(),
        marked.to(),
        kept);
  }

  private boolean isHelpers(int item) {
    return grammar.isHelper(production(item).nonterminal())
        && production(item).production().shape() != Production.Shape.ENTRY;
  }

  private FlatProduction production(int item) {
    return grammar.productions().get(items.production(item));
  }
}
