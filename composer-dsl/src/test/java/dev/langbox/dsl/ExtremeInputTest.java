package dev.langbox.dsl;

import static dev.langbox.dsl.Fixtures.grammar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import dev.langbox.dsl.model.Alternative;
import dev.langbox.dsl.model.Grammar;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.dsl.model.Model;
import dev.langbox.dsl.model.Rule;
import dev.langbox.dsl.model.Term;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Huge, deep or damaged input ends in a model or in diagnostics. */
class ExtremeInputTest {
  private static final int MANY = 10_000;

  @Test
  void manyKeywords() throws ComposeException {
    String keywords = lines(MANY, i -> "\"k" + i + "\" ");
    Grammar grammar =
        grammar(
            "ignore case; token Name = /a/; fallback Name: "
                + keywords
                + "; Start = word:("
                + keywords.replace(" ", "|")
                + "Name);");
    assertThat(grammar.tokens()).hasSize(MANY + 1);
  }

  @Test
  void longChainsOfNames() throws ComposeException {
    Grammar grammar =
        grammar(
            lines(MANY, i -> "R" + i + " = R" + (i + 1) + ";")
                + lines(MANY, i -> "inline I" + i + " = I" + (i + 1) + ";")
                + lines(MANY, i -> "fragment F" + i + " = /{F" + (i + 1) + "}/;")
                + "R%1$s = I0; inline I%1$s = T; token T = /{F0}/; fragment F%1$s = /a/;"
                    .formatted(MANY));
    assertThat(grammar.rules()).hasSize(MANY + 1);
    assertThat(Fixtures.matches(grammar.tokens().get(0).pattern(), "a")).isTrue();
  }

  @Test
  void aLongCycleIsOneMistake() {
    assertOnly(lines(MANY, i -> "R" + i + " = R" + (i + 1) % MANY + ";"), "'R5' and 9994 more");
  }

  @Test
  void deepNesting() {
    assertOnly(
        "Start = " + "(".repeat(MANY) + "\"a\"" + ")".repeat(MANY) + ";",
        "groups nest more than 50 deep");
    assertOnly("Start = " + "{".repeat(MANY) + ";", "groups nest more than 50 deep");
    assertOnly("Start = T; token T = /" + "(".repeat(MANY) + "/;", "groups nest more than 50 deep");
  }

  @Test
  void expansionThatDeepensAtEachStep() {
    assertOnly(inlineChain("(\"a\" @)?"), "this rule nests more than 200 deep");
    assertOnly(fragmentChain("a{@}?"), "this pattern nests more than 200 deep");
  }

  @Test
  void expansionThatDoublesAtEachStep() {
    assertOnly(inlineChain("@ | @"), "more than 1000000 terms");
    assertOnly(fragmentChain("{@}{@}"), "more than 200000 parts");
  }

  @Test
  void damagedFilesEndInAModelOrDiagnostics() throws IOException {
    String original = Fixtures.everything();
    Random random = new Random(1);
    int rounds = 4_000;
    int rejected = 0;
    for (int round = 0; round < rounds; round++) {
      StringBuilder text = new StringBuilder(original);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        damage(text, original, random);
      }
      try {
        assertNamesResolve(Fixtures.model(Fixtures.source(text.toString())));
      } catch (ComposeException rejection) {
        rejected++;
        for (Diagnostic diagnostic : rejection.diagnostics()) {
          assertThat(diagnostic.place().to())
              .as("%s", text)
              .isBetween(diagnostic.place().from(), text.length());
        }
      } catch (RuntimeException crash) {
        fail(text.toString(), crash);
      }
    }
    assertThat(rejected).isStrictlyBetween(rounds / 2, rounds);
  }

  private static void damage(StringBuilder text, String original, Random random) {
    String strays = "{}()[];:,.|?*+=/\\\"'->\n\r\t\0\uD83D\uFEFFa1";
    int at = random.nextInt(text.length() + 1);
    int from = random.nextInt(original.length() - 30);
    switch (random.nextInt(7)) {
      case 0, 1 -> text.insert(at, strays.charAt(random.nextInt(strays.length())));
      case 2, 3 -> text.delete(at, at + 1 + random.nextInt(12));
      case 4, 5 -> text.insert(at, original, from, from + random.nextInt(30));
      default -> text.setLength(at);
    }
  }

  private static void assertNamesResolve(Model model) {
    for (GrammarUse use : model.packages().get(0).grammars()) {
      Set<String> names = new HashSet<>();
      use.grammar().tokens().forEach(token -> names.add(token.name()));
      use.grammar().rules().forEach(rule -> names.add(rule.name()));
      assertThat(names).containsAll(use.entries());
      use.grammar().modes().forEach(mode -> assertThat(names).containsAll(mode.tokens()));
      for (Rule rule : use.grammar().rules()) {
        for (Alternative alternative : rule.alternatives()) {
          if (alternative instanceof Alternative.Built built) {
            assertThat(names).containsAll(symbols(built.body()).toList());
          }
        }
      }
    }
  }

  private static Stream<String> symbols(Term term) {
    if (term instanceof Term.Sequence sequence) {
      return sequence.parts().stream().flatMap(ExtremeInputTest::symbols);
    } else if (term instanceof Term.Choice choice) {
      return choice.options().stream().flatMap(ExtremeInputTest::symbols);
    } else if (term instanceof Term.Maybe maybe) {
      return symbols(maybe.body());
    } else if (term instanceof Term.Repeat repeat) {
      return Stream.concat(Stream.of(repeat.element()), repeat.separator().stream())
          .flatMap(ExtremeInputTest::symbols);
    }
    return Stream.of(
        term instanceof Term.TokenRef token ? token.name() : ((Term.RuleRef) term).name());
  }

  /** Each step has the given body, where {@code @} is the step before. */
  private static String inlineChain(String body) {
    return "Start = I500; inline I0 = \"a\";"
        + lines(500, i -> "inline I" + (i + 1) + " = " + body.replace("@", "I" + i) + ";");
  }

  private static String fragmentChain(String body) {
    return "Start = T; token T = /{F500}/; fragment F0 = /a/;"
        + lines(500, i -> "fragment F" + (i + 1) + " = /" + body.replace("@", "F" + i) + "/;");
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
  }

  private static void assertOnly(String declarations, String ending) {
    List<Diagnostic> diagnostics = Fixtures.failure(Fixtures.inGrammar(declarations)).diagnostics();
    assertThat(diagnostics.stream().map(Diagnostic::message))
        .singleElement()
        .asString()
        .endsWith(ending);
  }
}
