package dev.langbox.generator.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.generator.conflicts.Conflict;
import dev.langbox.table.Tables;
import java.util.EnumSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConflictTest {
  private static final String DANGLING_ELSE =
      Grammars.WORDS
          + """
          Statement =
            | If -> "if" Name Statement
            | IfElse -> "if" Name Statement "else" Statement
            | Stop -> "stop";
          """;

  private static final String JUXTAPOSITION =
      Grammars.WORDS + "E = | Apply -> E E precedence Apply | Variable -> Name | One -> \"1\";\n";

  @Test
  void settledConflictsComeWithTheirReadings() throws ComposeException {
    String grammar =
        Grammars.WORDS
            + """
            precedence { left "+"; }
            conflict S.If, S.IfElse;
            S = | If -> "if" E S | IfElse -> "if" E S "else" S | Stop -> "stop";
            E = | Add -> E "+" E | One -> "1";
            """;
    assertThat(TableBuilder.build(Grammars.use(grammar)).conflicts().settled())
        .flatMap(
            conflict ->
                conflict.readings().stream().map(reading -> show(conflict, reading)).toList())
        .containsExactly(
            "DECLARED true S.If: if 1 [if 1 stop] else stop",
            "DECLARED true S.IfElse: if 1 [if 1 stop else stop]",
            "PRECEDENCE true E.Add: if [1 + 1] + 1 stop",
            "PRECEDENCE false E.Add: if 1 + [1 + 1] stop");
  }

  private static String show(Conflict conflict, Conflict.Reading reading) {
    StringBuilder text =
        new StringBuilder(reading.text()).insert(reading.to(), ']').insert(reading.from(), '[');
    return conflict.settlement() + " " + reading.kept() + " " + reading.alternative() + ": " + text;
  }

  @Test
  void suggestedDeclarationsSettleEverythingInOneGo() throws ComposeException {
    RandomGrammars grammars =
        new RandomGrammars(new Random(4), EnumSet.allOf(RandomGrammars.Feature.class));
    int conflicts = 0;
    for (int i = 0; i < 100; i++) {
      RandomGrammars.Sample sample = grammars.next();
      String[] points = sample.use().points().toArray(String[]::new);
      StringBuilder text = new StringBuilder(sample.text().replaceAll("conflict [^;]*;", ""));
      GrammarUse undeclared = Grammars.use(text.toString(), points);
      try {
        TableBuilder.build(undeclared);
      } catch (ComposeException e) {
        for (Diagnostic diagnostic : e.diagnostics()) {
          diagnostic
              .message()
              .lines()
              .filter(line -> line.startsWith("    conflict "))
              .forEach(line -> text.append(line).append('\n'));
          conflicts++;
        }
      }
      Grammars.tables(text.toString(), points);
    }
    assertThat(conflicts).isGreaterThan(200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '/',
      value = {
        "Statement / [if a [if b stop else stop]]",
        "Statement.IfElse, Statement.If / [if a [if b stop else stop]]",
        "Statement.If, Statement.IfElse / [if a [if b stop] else stop]"
      })
  void earlierPartyIsPreferredAndThenTheShift(String parties, String tree) throws ComposeException {
    Tables tables = Grammars.tables(DANGLING_ELSE + "conflict " + parties + ";");
    assertThat(new Driver(tables).parse("if a if b stop else stop")).isEqualTo(tree);
  }

  @Test
  void oneDeclarationMustNameEveryRival() throws ComposeException {
    String halves =
        "conflict Statement.If, Statement.Stop; conflict Statement.IfElse, Statement.Stop;";
    assertThat(Grammars.diagnostics(DANGLING_ELSE + halves)).hasSize(1);
  }

  @Test
  void shiftBelongsToTheAlternativeItStemsFromAndToTheOneThatShifts() throws ComposeException {
    String grammar =
        """
        S = | Long -> "a" Outer "c" | Short -> A "b" "d";
        A = "a"; Outer = Inner; Inner = "b";
        """;
    assertThat(Grammars.tables(grammar + "conflict A, S.Long;").parser().forks())
        .hasNumberOfRows(1);
    assertThat(Grammars.tables(grammar + "conflict A, Inner;").parser().forks()).hasNumberOfRows(1);
    assertThat(Grammars.diagnostics(grammar + "conflict A, Outer;")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "a + b + c, [[a + b] + c]",
    "a ^ b ^ c, [a ^ [b ^ c]]",
    "a + b ^ c < d, [[a + [b ^ c]] < d]",
    "a < b < c, error",
    "+ a + b, [[+ a] + b]",
    "+ a ^ b, [[+ a] ^ b]",
    "do a b + c, [[do a b] + c]"
  })
  void precedenceSettlesOperators(String text, String tree) throws ComposeException {
    Tables tables =
        Grammars.tables(
            Grammars.WORDS
                + """
                precedence { nonassoc "<"; left "+"; right "^"; right Sign; right Name "do"; }
                E =
                  | Binary -> E ("<" | "+" | "^") E
                  | Plus -> "+" E precedence Sign
                  | Do -> "do" Word+ precedence Sign
                  | Variable -> Name;
                Word = Name;
                """);
    assertThat(new Driver(tables).parse(text)).isEqualTo(tree);
  }

  @Test
  void listTakesTheLevelThatItsOwnersAgreeOn() throws ComposeException {
    String grammar =
        """
        precedence { left "+"; left Tight; left "1"; }
        E = | Add -> E "+" E | Sum -> "sum" {E ";"}+ precedence Tight | One -> "1"
          | All -> "all" {E ";"}+ precedence %s;
        conflict E.Sum, E.All;
        """;
    assertThat(new Driver(Grammars.tables(grammar.formatted("Tight"))).parse("sum1+1"))
        .isEqualTo("[[sum 1] + 1]");
    assertThat(Grammars.diagnostics(grammar.formatted("\"1\""))).isNotEmpty();
  }

  @Test
  void boxInheritsThePrecedenceOfItsFirstTokens() throws ComposeException {
    Tables left = Grammars.tables(JUXTAPOSITION + "precedence { left Name \"1\" Apply; }", "E");
    Tables right = Grammars.tables(JUXTAPOSITION + "precedence { right Name \"1\" Apply; }", "E");
    assertThat(new Driver(left).parse("f x #")).isEqualTo("[[f x] #]");
    assertThat(new Driver(right).parse("f x #")).isEqualTo("[f [x #]]");
    assertThat(left.parser().forks()).isEmpty();
  }

  @Test
  void boxInheritsNothingFromFirstTokensThatDisagree() throws ComposeException {
    String grammar = JUXTAPOSITION + "precedence { left Name Apply; left \"1\"; }";
    assertThat(Grammars.diagnostics(grammar, "E"))
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("<E box> comes next", "comes from the composition point E");
  }

  @Test
  void boxInheritsADeclaredConflict() throws ComposeException {
    String grammar =
        Grammars.WORDS
            + """
            S = | Long -> "a" E "." | Short -> A E "!";
            A = "a"; E = | Variable -> Name | One -> "1";
            conflict A, E.Variable, E.One;
            """;
    Driver driver = new Driver(Grammars.tables(grammar, "E"));
    assertThat(driver.parse("a # .")).isEqualTo("[a # .]");
    assertThat(driver.parse("a # !")).isEqualTo("[a # !]");
  }

  @Test
  void recursionBehindAnEmptyRuleIsRefusedEvenIfDeclared() throws ComposeException {
    String grammar =
        """
        E = | Call -> Marks Callee "(" | One -> "1";
        Callee = E; Marks = "@"*;
        conflict E, Marks;
        """;
    assertThat(Grammars.diagnostics(grammar))
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("E.Call can begin with itself after Marks", "E.Call = Marks • Callee");
    assertThat(
            new Driver(Grammars.tables(grammar.replace("Marks = \"@\"*", "Marks = \"@\"+")))
                .parse("@1("))
        .isEqualTo("[@ 1 (]");
  }
}
