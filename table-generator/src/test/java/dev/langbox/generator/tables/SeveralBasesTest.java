package dev.langbox.generator.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Source;
import dev.langbox.dsl.check.Composer;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.dsl.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a grammar parses that extends several others, or one with tokens alone. */
class SeveralBasesTest {
  private static final String LIBRARY =
      """
      package lib;
      grammar Words { skip Space = / +/; token Name = /[a-z]+/; inline Pair<X> = X X; }
      grammar Numbers { skip Space = / +/; token Number = /[0-9]+/; }
      grammar Codes { token Name = /[A-Z]+/; Code = "!" Name; }
      grammar Core extends Words {
        set Operator = "+";
        precedence { left Operator; }
        Value = | Binary -> Value Operator Value | Variable -> Name;
      }
      grammar Lists extends Core { extend Value = | List -> "[" Value* "]"; extend Operator = "&"; }
      grammar Sums extends Core, Numbers { extend Value = | Literal -> Number; }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          Words ~ S = Pair<Name>; ~ a b ~ [a b]
          Words, Numbers ~ S = Name Number; ~ a 1 ~ [a 1]
          Lists, Sums ~ ~ [1] + a & 2 ~ [[[[ 1 ]] + a] & 2]
          Sums, Lists ~ ~ [1] + a & 2 ~ [[[[ 1 ]] + a] & 2]
          Sums, Core ~ ~ 1 + a ~ [1 + a]
          Numbers, Core ~ S = Number Value; ~ 1 a ~ [1 a]
          Core, Numbers ~ S = Number Value; ~ 1 a ~ error
          Core, Codes ~ replace token Name = /[a-zA-Z]/; extend Value = Code; ~ A + !b ~ [A + [! b]]
          """)
  void parses(String bases, @Nullable String body, String text, String tree)
      throws ComposeException {
    String imports =
        Arrays.stream(bases.split(", "))
            .map(base -> "import lib." + base + ";")
            .collect(Collectors.joining());
    Source source =
        new Source(
            "G.compose",
            "package p; %s grammar G extends %s { %s }"
                .formatted(imports, bases, Objects.toString(body, "")));
    Model model =
        Composer.compose(List.of(source), unused -> List.of(new Source("Lib.compose", LIBRARY)));
    GrammarUse use = model.packages().get(0).grammars().get(0);
    assertThat(new Driver(TableBuilder.build(use).tables()).parse(text)).isEqualTo(tree);
  }
}
