package dev.langbox.generator.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.model.Grammar;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.table.Tables;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What grammars with flags, parameters, sets and {@code not starting with} parse. */
class ConditionsTest {
  private static final int LONGEST = 4;
  private static final List<String> LITERALS = List.of("\"a\"", "\"b\"", "\"c\"");
  private static final List<String> RULES = List.of("A", "B", "C");

  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource(
      delimiter = '`',
      textBlock =
          """
          S = A; A[F] = [+F] "1" | [~F] "2"; ` 2 ` 2
          S[F] = [+F] "1" | [~F] "2"; entry S[+F]; ` 1 ` 1
          S[F] = [+F] "1" | [~F] "2"; entry S[+F]; ` 2 ` error
          S = I[+F] I; inline I[F] = "1" ([+F] "2")?; ` 1 2 1 ` [1 2 1]
          S = I[+F] I; inline I[F] = "1" ([+F] "2")?; ` 1 2 1 2 ` error
          S = A[+F] A; A[F] = I[?F]; inline I[F] = [+F] "1" | [~F] "2"; ` 1 2 ` [1 2]
          S = A[+F] A; A[F] = I[?F]; inline I[F] = [+F] "1" | [~F] "2"; ` 1 1 ` error
          S = A[+F]; A[F, G] = [+F, +G] "1" | "2"; ` 1 ` error
          S = A[+F]; A[F] = [+F] B[+G] | [~F] B; B[G] = [+G] "1" | "2"; ` 1 ` 1
          S = L<L<Name, ",">, ";">; inline L<X, Gap> = "(" {X Gap}+ ")"; ` (a, b) ` error
          S = L<L<Name, ",">, ";">; inline L<X, Gap> = "(" {X Gap}+ ")"; ` ((a); (b)) ` [( ( a ) ; ( b ) )]
          S = L<"1" | "2" "3">; inline L<Name> = Name Name; ` 2 3 1 ` [2 3 1]
          S[F] = L<A[?F]>[~F]; entry S[+F]; inline L<X>[F] = [~F] X; A[F] = [+F] "1"; ` 1 ` 1
          S = Name; set K = "if" | More; set More = "do"; soft Name: K; ` do ` do
          S = ">" ">"; set K = ">>"; split K; ` >> ` [> >]
          S = S O S | Name; set O = "+" | "-"; precedence { right O; } ` a + b - c ` [a + [b - c]]
          S = [not starting with "1"] K; set K = "1" | "2"; ` 1 ` error
          S = "0" [not starting with "1"] K; set K = "1" | "2"; ` 0 2 ` [0 2]
          S = "0" [not starting with "1"] K; set K = "1" | "2"; ` 0 1 ` error
          S = [not starting with "1"] K+; set K = "1" | "2"; ` 2 1 ` 2 1
          S = ([not starting with "1"] K)+; set K = "1" | "2"; ` 2 1 ` error
          S = [not starting with "if"] A; A = "if" "1" | Name; soft Name: "if"; ` if ` if
          S = [not starting with "if"] A; A = "if" "1" | Name; soft Name: "if"; ` if 1 ` error
          S = P A | "1" "3"; P = "0"?; A = [not starting with "1"] B; B = "1" | "2"; ` 1 3 ` [1 3]
          """)
  void parses(String declarations, String text, String tree) throws ComposeException {
    assertThat(new Driver(Grammars.tables(declarations + Grammars.WORDS)).parse(text))
        .isEqualTo(tree);
  }

  @Test
  void aBoxStandsInEveryVariantAndWhereATokenIsRuledOut() throws ComposeException {
    String grammar = "S = A[+F] [not starting with \"1\"] A; A[F] = \"1\" | \"2\" | [+F] \"3\";";
    Tables tables = Grammars.tables(grammar, "A");
    assertThat(new Driver(tables).parse("##")).isEqualTo("[# #]");
    assertThat(tables.kinds()).containsExactly("S", "A", Tables.boxKind("A"));
  }

  @Test
  void randomGrammarsAreRefusedOrAcceptExactlyTheirTexts() {
    int accepted = 0;
    int narrowed = 0;
    for (int round = 0; round < 1500; round++) {
      String text = grammar();
      try {
        GrammarUse use = Grammars.use(text);
        Driver driver = new Driver(TableBuilder.build(use).tables());
        Set<String> expected = ShortTexts.of(use.grammar(), LONGEST);
        assertThat(texts(LONGEST).filter(input -> !driver.parse(input).equals("error")))
            .as(text)
            .containsExactlyInAnyOrderElementsOf(expected);
        accepted++;
        Grammar unrestricted = Grammars.use(text.replaceAll("\\[not [^]]*]", "")).grammar();
        narrowed += ShortTexts.of(unrestricted, LONGEST).equals(expected) ? 0 : 1;
      } catch (ComposeException refusal) {
        assertThat(refusal.getMessage()).as(text).doesNotContain("undeclared conflict", "expected");
      }
    }
    assertThat(accepted).isGreaterThan(150);
    assertThat(narrowed).isGreaterThan(30);
  }

  private static Stream<String> texts(int longest) {
    return longest == 0
        ? Stream.of("")
        : Stream.concat(
            Stream.of(""),
            texts(longest - 1).flatMap(text -> Stream.of("a" + text, "b" + text, "c" + text)));
  }

  private String grammar() {
    StringBuilder text = new StringBuilder("conflict A, B, C; set All = \"a\" | \"b\" | \"c\";\n");
    for (String rule : RULES) {
      text.append(rule)
          .append("[F] = Leaf -> ")
          .append(pick(LITERALS))
          .append(random.nextInt(8) == 0 ? "?" : "");
      for (int i = random.nextInt(2); i >= 0; i--) {
        text.append(" | Way").append(i).append(" -> ").append(sequence(1));
      }
      text.append(";\n");
    }
    return text.toString();
  }

  private String sequence(int depth) {
    StringBuilder text = new StringBuilder(pick(List.of("[+F] ", "[~F] ", "", "", "", "")));
    for (int i = random.nextInt(2 + depth); i >= 0; i--) {
      if (random.nextInt(6) == 0) {
        text.append("[not starting with ")
            .append(pick(random.nextInt(4) == 0 ? RULES : LITERALS))
            .append("] ");
      }
      text.append(term(depth)).append(' ');
    }
    return text.toString();
  }

  private String term(int depth) {
    return switch (random.nextInt(depth == 0 ? 6 : 9)) {
      case 0, 1, 2 -> pick(RULES) + pick(List.of("", "[+F]", "[?F]", "[~F]"));
      case 6 -> "(" + sequence(0) + ")" + pick(List.of("?", "*", "+"));
      case 7 -> "(" + sequence(0) + "|" + sequence(0) + ")";
      default -> pick(LITERALS);
    };
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
