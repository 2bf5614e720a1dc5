package dev.langbox.generator.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.generator.lowering.Lowering;
import dev.langbox.generator.lr.Move;
import dev.langbox.generator.tables.RandomGrammars.Feature;
import dev.langbox.table.Action;
import dev.langbox.table.Tables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The tables act as canonical LR(1) does in every cell, at about LALR size. */
class CanonicalEquivalenceTest {
  private record Pair(Set<CanonicalLr.Item> canonical, int state) {}

  @Test
  void agreesOnRandomGrammarsWithPrecedence() {
    compareRandom(EnumSet.of(Feature.PRECEDENCE));
  }

  @Test
  void agreesOnRandomGrammarsWithStandInKeywords() {
    compareRandom(EnumSet.of(Feature.PRECEDENCE, Feature.SOFT, Feature.FALLBACK));
  }

  @Test
  void splitsOneStateOfAGrammarThatIsNotLalr() throws ComposeException {
    Tables tables =
        checked(
            """
            S = "a" X "c" | "a" Y "d" | "b" X "d" | "b" Y "c";
            X = "e"; Y = "e";
            """);
    assertThat(tables.parser().forks()).isEmpty();
    assertThat(Grammars.stateCount(tables)).isEqualTo(Grammars.lalrStateCount(tables) + 1);
  }

  @Test
  void splitsEveryStateOnTheWayToAConflict() throws ComposeException {
    Tables tables =
        checked(
            """
            S = "a" X "c" | "a" Y "d" | "b" X "d" | "b" Y "c" | "f" X "g" | "f" Y "h";
            X = "e" "e" "e"; Y = "e" "e" "e";
            """);
    assertThat(tables.parser().forks()).isEmpty();
    assertThat(Grammars.stateCount(tables)).isEqualTo(Grammars.lalrStateCount(tables) + 3);
  }

  @Test
  void keepsAShiftThatPrecedenceRemovesOnlyInAnotherContext() throws ComposeException {
    Driver driver =
        new Driver(
            checked(
                """
                precedence { left "x"; }
                S = "<" X "x" | ">" X ">";
                X = "x" "x"?;
                """));
    assertThat(driver.parse("<xx")).isEqualTo("[< x x]");
    assertThat(driver.parse(">xx>")).isEqualTo("[> [x x] >]");
  }

  @Test
  void splitsNothingInAnOperatorGrammar() throws ComposeException {
    Tables tables =
        checked(
            """
            precedence { nonassoc "<"; left "+"; right "^"; }
            E = | Binary -> E ("<" | "+" | "^") E | Group -> "(" E ")" | One -> "1";
            """);
    assertThat(Grammars.stateCount(tables)).isEqualTo(Grammars.lalrStateCount(tables));
  }

  private static Tables checked(String text) throws ComposeException {
    GrammarUse use = Grammars.use(text);
    Tables tables = TableBuilder.build(use).tables();
    compare(text, use, tables);
    return tables;
  }

  private static void compareRandom(Set<Feature> features) {
    RandomGrammars grammars = new RandomGrammars(new Random(2), features);
    int lalr = 0;
    int built = 0;
    int canonical = 0;
    for (int i = 0; i < 200; i++) {
      RandomGrammars.Sample sample = grammars.next();
      canonical += compare(sample.text(), sample.use(), sample.tables());
      built += Grammars.stateCount(sample.tables());
      lalr += Grammars.lalrStateCount(sample.tables());
    }
    assertThat(built).isGreaterThan(lalr).isLessThan(lalr + (canonical - lalr) / 4);
  }

  /** Walks both automata together, and returns how many states the canonical one has. */
  private static int compare(String text, GrammarUse use, Tables tables) {
    CanonicalLr reference = new CanonicalLr(Lowering.lower(use));
    Deque<Pair> pending = new ArrayDeque<>();
    for (Tables.Entry entry : tables.entries()) {
      pending.add(new Pair(reference.start(entry.production()), entry.state()));
    }
    Set<Pair> seen = new HashSet<>(pending);
    while (!pending.isEmpty()) {
      Pair pair = pending.remove();
      for (int symbol = 0; symbol < tables.symbols().length; symbol++) {
        Pair next =
            new Pair(
                reference.after(pair.canonical(), symbol),
                tables.parser().transition(pair.state(), symbol));
        assertThat(next.state() == 0).as(text).isEqualTo(next.canonical().isEmpty());
        if (next.state() != 0 && seen.add(next)) {
          pending.add(next);
        }
      }
      for (int terminal = 0; terminal < tables.terminalCount(); terminal++) {
        Set<Move> moves = moves(tables, pair.state(), terminal);
        if (!reference.isBlank(pair.canonical(), terminal)) {
          assertThat(moves).as(text).isEqualTo(reference.moves(pair.canonical(), terminal));
        } else if (!moves.isEmpty()) {
          // As in LALR, a reduction may come before the error; a shift or a fork may not.
          assertThat(moves).as(text).hasSize(1).noneMatch(Move::isShift);
        }
      }
    }
    return reference.stateCount();
  }

  private static Set<Move> moves(Tables tables, int state, int terminal) {
    Set<Move> moves = new HashSet<>();
    for (int action : new Driver(tables).actions(state, terminal)) {
      int operand = Action.operand(action);
      if (Action.type(action) == Action.SHIFT) {
        int[] kernel = tables.parser().kernels()[operand];
        int shifted = tables.productions()[kernel[0]].symbols()[kernel[1] - 1];
        assertThat(operand).isEqualTo(tables.parser().transition(state, shifted));
        moves.add(Move.shift(shifted));
      } else {
        moves.add(Move.reduce(operand));
      }
    }
    return moves;
  }
}
