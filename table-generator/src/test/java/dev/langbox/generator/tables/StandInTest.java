package dev.langbox.generator.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.dsl.ComposeException;
import dev.langbox.table.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Soft and fallback keywords, and split literals. */
class StandInTest {
  private static final String STATEMENTS =
      Grammars.WORDS
          + """
          S = | Yield -> "yield" Value | Assign -> Name "=" Name | Call -> Name "(" Name ")";
          Value = | Plain -> Name | Group -> "(" Name ")";
          """;

  private static final String GENERICS =
      Grammars.WORDS
          + """
          split ">>" ">>>";
          precedence { left "<" ">"; left ">>" ">>>"; left "+"; }
          S = | Declare -> "var" Type Name | Evaluate -> E;
          Type = Name ("<" Type ">")?;
          E = | Binary -> E ("<" | ">" | ">>" | ">>>" | "+") E | Variable -> Name;
          """;

  @Test
  void softKeywordIsDecidedByWhatFollowsAndWinsATie() throws ComposeException {
    Driver driver = new Driver(Grammars.tables(STATEMENTS + "soft Name: \"yield\";"));
    assertThat(driver.parse("yield = yield")).isEqualTo("[yield = yield]");
    assertThat(driver.parse("yield yield")).isEqualTo("[yield yield]");
    assertThat(driver.parse("yield (x)")).isEqualTo("[yield [( x )]]");
  }

  @Test
  void fallbackKeywordIsANameOnlyWhereItCannotBeShifted() throws ComposeException {
    Tables tables = Grammars.tables(STATEMENTS + "fallback Name: \"yield\";");
    assertThat(new Driver(tables).parse("x = yield")).isEqualTo("[x = yield]");
    assertThat(new Driver(tables).parse("yield = x")).isEqualTo("error");
    assertThat(tables.parser().forks()).isEmpty();
  }

  @Test
  void keywordThatFollowsARuleElsewhereIsStillANameHere() throws ComposeException {
    Tables tables =
        Grammars.tables(
            Grammars.WORDS
                + """
                fallback Name: "end";
                S = "(" Pair ")" | "begin" Pair "end";
                Pair = Name Name?;
                """);
    Driver driver = new Driver(tables);
    assertThat(driver.parse("(a end)")).isEqualTo("[( [a end] )]");
    assertThat(driver.parse("begin a end")).isEqualTo("[begin a end]");
    assertThat(driver.parse("begin a end end")).isEqualTo("[begin [a end] end]");
    assertThat(Grammars.stateCount(tables)).isEqualTo(Grammars.lalrStateCount(tables) + 1);
  }

  @ParameterizedTest
  @CsvSource({
    "a >> b > c, [[a >> b] > c]",
    "a > b >> c, [a > [b >> c]]",
    "a >> b >> c, [[a >> b] >> c]",
    "a >>> b >> c + d, [[a >>> b] >> [c + d]]",
    "a + b >>> c < d, [[[a + b] >>> c] < d]",
    "a > > b, error",
    "a >> > b, error",
    "a > >> b, error",
    "var list<list<x>> y, [var [list < [list < x >] >] y]",
    "var a<b<c<d>>> y, [var [a < [b < [c < d >] >] >] y]",
    "var a<b>> y, error"
  })
  void splitLiteralIsOneOperatorOrSeveralBrackets(String text, String tree)
      throws ComposeException {
    assertThat(new Driver(Grammars.tables(GENERICS)).parse(text)).isEqualTo(tree);
  }
}
