package dev.langbox.dsl;

import static dev.langbox.dsl.Fixtures.grammar;
import static dev.langbox.dsl.Fixtures.matches;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.langbox.dsl.model.Alternative;
import dev.langbox.dsl.model.Grammar;
import dev.langbox.dsl.model.Regex;
import dev.langbox.dsl.model.TokenType;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TokensTest {
  @Test
  void literalsComeFirstAndHaveDefaultStyles() throws ComposeException {
    Grammar grammar =
        grammar(
            """
        skip Space = / /; token Name = /a/ style variable;
        Start = "if" "\\"\\n\\u{1F600}" Name "if";
        """);
    assertThat(grammar.tokens())
        .extracting(TokenType::name, TokenType::style, TokenType::skipped)
        .containsExactly(
            tuple("\"if\"", "keyword", false),
            tuple("\"\"\n😀\"", "punctuation", false),
            tuple("Space", "", true),
            tuple("Name", "variable", false));
    assertThat(matches(grammar.tokens().get(0).pattern(), "IF")).isFalse();
    assertThat(matches(grammar.tokens().get(1).pattern(), "\"\n😀")).isTrue();
  }

  @Test
  void keywordsStandInAndLiteralsSplit() throws ComposeException {
    Grammar grammar =
        grammar(
            """
        token Name = /a/; soft Name: "unused"; fallback Name: "key"; split ">>>";
        Start = "key" ">" ">>" ">>>";
        """);
    assertThat(grammar.tokens().subList(0, 5))
        .extracting(TokenType::name, token -> token.standsIn().orElse(null), TokenType::split)
        .containsExactly(
            tuple("\"unused\"", new TokenType.StandIn("Name", false), List.of()),
            tuple("\"key\"", new TokenType.StandIn("Name", true), List.of()),
            tuple("\">\"", null, List.of()),
            tuple("\">>\"", null, List.of()),
            tuple("\">>>\"", null, List.of("\">\"", "\">>\"")));
  }

  @Test
  void spellingsThatDifferInCaseAreOneToken() throws ComposeException {
    Grammar grammar =
        grammar(
            """
        Start = "Skip" "SKIP" "ſkip" "Σé" "ςÉ" precedence "skIP";
        precedence { left "sKip"; } token Name = /a/; soft Name: "skip"; ignore case;
        """);
    assertThat(grammar.tokens())
        .extracting(TokenType::name)
        .containsExactly("\"Skip\"", "\"ſkip\"", "\"Σé\"", "Name");
    assertThat(grammar.precedence().get(0).names()).containsExactly("\"Skip\"");
    assertThat(((Alternative.Built) grammar.rules().get(0).alternatives().get(0)).precedence())
        .contains("\"Skip\"");
    TokenType skip = grammar.tokens().get(0);
    assertThat(skip.standsIn()).isPresent();
    assertThat(List.of("sKIp", "ſkip", "s\u212Aip", "skıp", "skİp"))
        .filteredOn(text -> matches(skip.pattern(), text))
        .containsExactly("sKIp");
    assertThat(matches(grammar.tokens().get(2).pattern(), "σÉ")).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
      /[/]\\// // /
      /[^]/ 😀 ab
      /[a-]/ - b
      /[\\w-.]/ - ,
      /\\d/ 7 ٧
      /\\w\\W/ aé éé
      /\\S/ \u00A0 '\t'
      /./ \u2028 '\r'
      /\\x41\\u0042\\u{43}/ ABC abc
      /[\\uD83D\\uDE00-😂]/ 😁 😃
      /[j-t]+/i Ks \u212A
      /[^k]/i \u212A K
      /é/i É E
      /{NotA}/ A a
      /{NotA}/i b A
      /{Pair}{2}/ abba ab
      """)
  void patternMatches(String pattern, String accepted, String rejected) throws ComposeException {
    Regex regex = regex(pattern);
    assertThat(matches(regex, accepted)).isTrue();
    assertThat(matches(regex, rejected)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "L Lu Ll Lt Lm Lo",
        "M Mn Me Mc",
        "N Nd Nl No",
        "Z Zs Zl Zp",
        "C Cc Cf Co Cs Cn",
        "P Pd Ps Pe Pc Po Pi Pf",
        "S Sm Sc Sk So"
      })
  void categoriesAgreeWithTheJdkAtEveryBound(String names) throws ComposeException {
    for (String name : names.split(" ")) {
      for (String escape : List.of("\\p{" + name + "}", "\\P{" + name + "}")) {
        Pattern oracle = Pattern.compile(escape);
        List<Integer> bounds = ((Regex.Characters) regex("/" + escape + "/")).bounds();
        assertThat(bounds).isSorted().doesNotHaveDuplicates();
        for (int i = 0; i < bounds.size(); i++) {
          for (int at : List.of(bounds.get(i) - 1, bounds.get(i))) {
            if (Character.isValidCodePoint(at)) {
              assertThat(oracle.matcher(Character.toString(at)).matches())
                  .as("%s at %x", escape, at)
                  .isEqualTo((i % 2 == 0) == (at == bounds.get(i)));
            }
          }
        }
      }
    }
  }

  @Test
  void randomPatternsAgreeWithTheJdk() throws ComposeException {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      String pattern = "a(" + randomPattern(random, 3) + ")";
      boolean anyCase = random.nextBoolean();
      Regex regex = regex("/" + pattern + (anyCase ? "/i" : "/"));
      Pattern oracle = Pattern.compile(pattern, anyCase ? Pattern.CASE_INSENSITIVE : 0);
      for (int sample = 0; sample < 30; sample++) {
        StringBuilder text = new StringBuilder("a");
        random.ints(random.nextInt(4), 0, 6).forEach(i -> text.append("abBc1\n".charAt(i)));
        assertThat(matches(regex, text.toString()))
            .as("%s on %s", pattern, text)
            .isEqualTo(oracle.matcher(text).matches());
      }
    }
  }

  private static String randomPattern(Random random, int depth) {
    List<String> atoms = List.of("a", "b", ".", "[a-b1]", "[^b\\d]", "\\w", "\\s", "\\D");
    List<String> repetitions = List.of("?", "*", "+", "{2}", "{1,}", "{0,2}");
    return switch (depth == 0 ? 0 : random.nextInt(4)) {
      case 0 -> atoms.get(random.nextInt(atoms.size()));
      case 1 -> randomPattern(random, depth - 1) + randomPattern(random, depth - 1);
      case 2 -> randomPattern(random, depth - 1) + "|" + randomPattern(random, depth - 1);
      default ->
          "("
              + randomPattern(random, depth - 1)
              + ")"
              + repetitions.get(random.nextInt(repetitions.size()));
    };
  }

  private static Regex regex(String pattern) throws ComposeException {
    String fragments = "fragment Pair = /ab|{NotA}a/; fragment NotA = /[^a]/;";
    return grammar("token T = " + pattern + "; Start = T; " + fragments).tokens().get(0).pattern();
  }
}
