package dev.langbox.dsl;

import static dev.langbox.dsl.Fixtures.grammar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.langbox.dsl.model.Alternative;
import dev.langbox.dsl.model.DeclaredConflict;
import dev.langbox.dsl.model.Field;
import dev.langbox.dsl.model.Grammar;
import dev.langbox.dsl.model.PrecedenceLevel;
import dev.langbox.dsl.model.Rule;
import dev.langbox.dsl.model.Term;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
  private static final String OTHERS =
      " token T = /t/; A = \"a\"; B = \"b\"; inline Pair = A B?; inline Own = own:A;";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      A => passes A
      | A | B => passes A; passes B
      One -> T | A | None -> => One: T; passes A; None: ()
      A | T => : [A | T]
      (A) => : A
      A | => : [A | ()]
      Pair => : (A B?)
      x:Pair Own => : (x:A x:B? own:A)
      x:(A | T B)* => : [x:A | (x:T x:B)]+?
      x:{A B (T | ",")}+ => : {(x:A x:B) [T | ","]}
      x:("(" {A T}*) => : (x:"(" {x:A T}?)
      """)
  void ruleTakesItsForm(String written, String expected) throws ComposeException {
    Rule rule = grammar("Start = " + written + ";" + OTHERS).rules().get(0);
    assertThat(rule.alternatives().stream().map(RulesTest::show).collect(Collectors.joining("; ")))
        .isEqualTo(expected);
    assertThat(rule.isPlain()).isEqualTo(expected.startsWith(":"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      x:A => ONE
      x:A? => OPTIONAL
      x:A+ => MANY
      x:A* => MANY
      x:A x:T? => MANY
      x:(A | B) => ONE
      x:(A B) => MANY
      x:A | T => OPTIONAL
      x:A T | x:B? => OPTIONAL
      x:A x:A | T => MANY
      (x:A | T)+ => MANY
      """)
  void labelIsCounted(String written, Field.Count count) throws ComposeException {
    assertThat(fields(written)).extracting(Field::count).containsExactly(count);
  }

  @Test
  void fieldsListWhatCarriesThemInOrder() throws ComposeException {
    assertThat(fields("z:B Own z:(A | T | B) a:T"))
        .containsExactly(
            new Field("z", Field.Count.MANY, List.of("B", "A"), true),
            new Field("own", Field.Count.ONE, List.of("A"), false),
            new Field("a", Field.Count.ONE, List.of(), true));
  }

  @Test
  void theFirstRuleThatIsNotInlineStarts() throws ComposeException {
    Grammar grammar = grammar("inline First = A; entry B, Start; Start = First;" + OTHERS);
    assertThat(grammar.rules()).extracting(Rule::name).containsExactly("Start", "A", "B");
    assertThat(grammar.entries()).containsExactly("Start", "B");
  }

  @Test
  void precedenceAndConflictsKeepTheirOrder() throws ComposeException {
    Grammar grammar =
        grammar(
            """
        precedence { nonassoc T "a"; right Sign; }
        conflict Start.One, A; conflict B;
        Start = One -> T precedence Sign;
        """
                + OTHERS);
    assertThat(grammar.precedence())
        .extracting(PrecedenceLevel::associativity, PrecedenceLevel::names)
        .containsExactly(
            tuple(PrecedenceLevel.Associativity.NONASSOC, List.of("T", "\"a\"")),
            tuple(PrecedenceLevel.Associativity.RIGHT, List.of("Sign")));
    assertThat(grammar.conflicts())
        .extracting(DeclaredConflict::parties)
        .containsExactly(List.of("Start.One", "A"), List.of("B"));
    assertThat(first(grammar).precedence()).contains("Sign");
  }

  @Test
  void noWordIsReserved() throws ComposeException {
    Grammar grammar =
        grammar(
            """
        token =
          precedence:grammar
          precedence {left ","}+
          grammar left {left ","}+
          entry left;
        grammar = "g"; precedence = "p"; left = "l"; entry = "e";
        """);
    assertThat(show(first(grammar)))
        .isEqualTo(
            ": (precedence:grammar precedence {left \",\"} grammar left {left \",\"} entry left)");
  }

  private static List<Field> fields(String written) throws ComposeException {
    return first(grammar("Start = " + written + ";" + OTHERS)).fields();
  }

  private static Alternative.Built first(Grammar grammar) {
    return (Alternative.Built) grammar.rules().get(0).alternatives().get(0);
  }

  private static String show(Alternative alternative) {
    return alternative instanceof Alternative.Built built
        ? built.name() + ": " + show(built.body())
        : "passes " + ((Alternative.Passed) alternative).rule();
  }

  private static String show(Term term) {
    if (term instanceof Term.TokenRef token) {
      return (token.label().isEmpty() ? "" : token.label() + ":") + token.name();
    } else if (term instanceof Term.RuleRef rule) {
      return (rule.label().isEmpty() ? "" : rule.label() + ":") + rule.name();
    } else if (term instanceof Term.Sequence sequence) {
      return sequence.parts().stream()
          .map(RulesTest::show)
          .collect(Collectors.joining(" ", "(", ")"));
    } else if (term instanceof Term.Choice choice) {
      return choice.options().stream()
          .map(RulesTest::show)
          .collect(Collectors.joining(" | ", "[", "]"));
    } else if (term instanceof Term.Maybe maybe) {
      return show(maybe.body()) + "?";
    }
    Term.Repeat repeat = (Term.Repeat) term;
    String element = show(repeat.element());
    return repeat
        .separator()
        .map(separator -> "{" + element + " " + show(separator) + "}")
        .orElse(element + "+");
  }
}
