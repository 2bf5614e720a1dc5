package dev.langbox.generator.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.ImportResolver;
import dev.langbox.dsl.Source;
import dev.langbox.dsl.check.Composer;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.dsl.model.Model;
import dev.langbox.table.TableFormat;
import dev.langbox.table.Tables;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a grammar that extends another parses. */
class ExtendingTest {
  private static final String LIBRARY =
      """
      package lib;
      grammar Base {
        skip Space = / +/;
        fragment Letter = /[a-z]/;
        token Reserved = /goto/;
        token Name = /{Letter}+/;
        precedence { left "+"; left "*"; right Sign; }
        conflict Statement.Let, Expression.Negate;
        Statement = | Let -> "let" Name Assign Expression | Stop -> "stop";
        Assign = "=";
        Expression =
          | Binary -> Expression ("+" | "*") Expression
          | Negate -> "-" Expression precedence Sign
          | Variable -> Name;
      }
      grammar Middle extends Base { extend Statement = | Skip -> "skip" Name; }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          ~ let a = b + c ~ [let a = [b + c]]
          extend Statement = | Say -> "say" Words; Words = Name Name; ~ say a b ~ [say [a b]]
          extend Assign = ":="; ~ let a := b ~ [let a := b]
          replace Statement.Let = "var" Name; ~ var let ~ [var let]
          replace Statement.Let = "var" Name; ~ let a = b ~ error
          replace Expression = Name Name; ~ let a = b c ~ [let a = [b c]]
          replace inline Assign = "is"; ~ let a is b ~ [let a is b]
          replace fragment Letter = /[a-zA-Z]/; ~ let A = b ~ [let A = b]
          replace token Name = /[a-z0-9]+/; ~ let a1 = b ~ [let a1 = b]
          replace token Name = /[a-z0-9]+/; ~ let goto = b ~ error
          token Yes = /yes|on/; extend Statement = | Set -> Yes Name; ~ on a ~ [on a]
          ignore case; ~ LET a = b ~ [LET a = b]
          """)
  void declarationsAddToTheBaseOrReplaceItsOwn(String body, String text, String tree)
      throws ComposeException {
    assertThat(new Driver(tables("Base", body)).parse(text)).isEqualTo(tree);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          left "+" "%"; ~ [[a + b] % [c * d]]
          left "*" "%"; ~ [a + [[b % c] * d]]
          left "%"; left "+"; ~ [[a + b] % [c * d]]
          left "+"; left "%"; ~ [a + [b % [c * d]]]
          left "%"; left "*"; ~ [a + [b % [c * d]]]
          left "%"; ~ [a + [[b % c] * d]]
          """)
  void levelsGoWhereTheInheritedNamesRoundThemSay(String levels, String tree)
      throws ComposeException {
    String body =
        "extend Expression = | Rest -> Expression \"%\" Expression; precedence {" + levels + "}";
    assertThat(new Driver(tables("Base", body)).parse("let x = a + b % c * d"))
        .isEqualTo("[let x = " + tree + "]");
  }

  @Test
  void aLibraryGrammarBringsWhatItInherits() throws ComposeException {
    Driver driver = new Driver(tables("Middle", "replace Statement.Stop = \"halt\" Name;"));
    assertThat(Stream.of("skip a", "halt a", "let a = b").map(driver::parse))
        .containsExactly("[skip a]", "[halt a]", "[let a = b]");
  }

  @Test
  void theTablesDoNotDependOnOffsetsInEitherFile() throws ComposeException {
    String body = "extend Statement = | Say -> \"say\" \"stop\";";
    assertThat(TableFormat.write(tables("Base", " ".repeat(LIBRARY.length()) + body)))
        .isEqualTo(TableFormat.write(tables("Base", body)));
  }

  @Test
  void aBlockAddsToAnInheritedMode() throws ComposeException {
    String text =
        """
        package p;
        grammar Base { S = "<" Text; on "<" push Inside; mode Inside { token Text = /[a-z]+/; } }
        grammar Mine extends Base { extend S = "<" Digits; mode Inside { token Digits = /\\d+/; } }
        """;
    Model model = Composer.compose(List.of(new Source("A.compose", text)), ImportResolver.NONE);
    assertThat(model.packages().get(0).grammars())
        .map(use -> use.grammar().modes().get(1).tokens())
        .containsExactly(List.of("Text"), List.of("Digits", "Text"));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void aLongLineOfHeirsIsRefusedInEitherOrder(int step) {
    StringBuilder text = new StringBuilder("package p;\n");
    for (int i = 1; i <= 5000; i++) {
      text.append("grammar G" + i + " extends G" + (i + step) + " {}\n");
    }
    text.append("grammar G0 { S = \"a\"; } grammar G5001 { S = \"a\"; }");
    assertThatThrownBy(
            () ->
                Composer.compose(
                    List.of(new Source("A.compose", text.toString())), ImportResolver.NONE))
        .hasMessageContaining("grammars extend each other more than 20 deep");
  }

  private static Tables tables(String base, @Nullable String body) throws ComposeException {
    String text =
        "package p; import lib.%s; grammar Mine extends %s { %s }"
            .formatted(base, base, Objects.toString(body, ""));
    Model model =
        Composer.compose(
            List.of(new Source("Mine.compose", text)),
            name -> List.of(new Source("Base.compose", LIBRARY)));
    List<GrammarUse> generated = model.packages().get(0).grammars();
    assertThat(generated).as("only the heir is generated").hasSize(1);
    return TableBuilder.build(generated.get(0)).tables();
  }
}
