package dev.langbox.dsl;

import static dev.langbox.dsl.Fixtures.grammar;
import static dev.langbox.dsl.Fixtures.matches;
import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.dsl.model.Alternative;
import dev.langbox.dsl.model.Grammar;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.dsl.model.Layout;
import dev.langbox.dsl.model.Mode;
import dev.langbox.dsl.model.Term;
import dev.langbox.dsl.model.TokenType;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModesTest {
  @Test
  void aSetStandsForItsTokensInModesAndHints() throws ComposeException {
    String text =
        """
        package p;
        grammar G {
          set Open = "(" | "[";
          set Close = ")" | "]";
          on Open push Inner;
          mode Inner { use Open; on Close pop; }
          token Line = /\\n/;
          indentation In, Out after Line opened by Close;
          S = Open Close;
        }
        composition C { outer G; embed G.S at G.S starting with Open eagerly with Open; }
        """;
    GrammarUse use = Fixtures.model(Fixtures.source(text)).packages().get(0).grammars().get(0);
    List<String> open = List.of("\"(\"", "\"[\"");
    assertThat(use.grammar().modes().get(0).transitions())
        .map(Mode.Transition::token)
        .isEqualTo(open);
    assertThat(use.grammar().modes().get(1).tokens()).hasSize(4).containsAll(open);
    assertThat(use.grammar().layout().orElseThrow().openers()).containsExactly("\")\"", "\"]\"");
    assertThat(use.embeddings().get(0).hint()).isEqualTo(open);
    assertThat(use.embeddings().get(0).eager()).isEqualTo(open);
  }

  @Test
  void aTokenDeclaredByALiteralIsThatLiteral() throws ComposeException {
    Grammar grammar =
        grammar(
            """
            ignore case;
            token Name = /[a-z]+/;
            token If = "if";
            token Angle = ">" style bracket;
            token Shift = ">>";
            soft Name: "IF";
            split ">>";
            precedence { left ">"; }
            Start = "If";
            """);
    assertThat(grammar.tokens())
        .extracting(token -> token.name() + " " + token.style())
        .containsExactly("If keyword", "Angle bracket", "Shift punctuation", "Name ");
    assertThat(matches(grammar.tokens().get(0).pattern(), "iF")).isTrue();
    assertThat(grammar.tokens().get(0).standsIn()).contains(new TokenType.StandIn("Name", false));
    assertThat(grammar.tokens().get(2).split()).containsExactly("Angle", "Angle");
    assertThat(grammar.precedence().get(0).names()).containsExactly("Angle");
    assertThat(startToken(grammar)).isEqualTo("If");
  }

  @Test
  void aLiteralMeansMainsTokenOrElseTheOnlyOne() throws ComposeException {
    String first = "token Name = /a/; Start = \">\"; mode A { token Close = \">\"; }";
    assertThat(startToken(grammar(first))).isEqualTo("Close");
    assertThat(grammar(first).modes().get(0).tokens()).containsExactly("Name");
    assertThat(startToken(grammar(first + "token More = \">\";"))).isEqualTo("More");
    assertThat(startToken(grammar(first + "mode B { skip Passed = \">\"; }"))).isEqualTo("Close");
    Grammar twice = grammar(first + "mode B { token End = \">\"; }");
    assertThat(startToken(twice)).isEqualTo("\">\"");
    assertThat(twice.modes().get(0).tokens()).containsExactly("\">\"", "Name");
  }

  @Test
  void aLiteralWithContextOrACloserStandsForNothing() throws ComposeException {
    for (String clause : List.of("followed by \"b\"", "until \"b\"")) {
      assertThat(startToken(grammar("token T = \"a\" " + clause + "; Start = \"a\";")))
          .isEqualTo("\"a\"");
    }
  }

  @Test
  void inATransitionALiteralMeansTheModesOwnTokenFirst() throws ComposeException {
    Grammar grammar =
        grammar("token More = \">\"; mode A { token Close = \">\"; on \">\" pop; } Start = More;");
    assertThat(grammar.modes().get(1).tokens()).containsExactly("Close");
    assertThat(grammar.modes().get(1).transitions())
        .containsExactly(new Mode.Transition("Close", Mode.Change.POP, ""));
  }

  @Test
  void includesAreTransitiveInAnyOrder() throws ComposeException {
    Grammar grammar =
        grammar(
            """
            mode Outer includes Middle { token Own = /c/; }
            token First = /a/;
            on First push Outer;
            mode Middle includes Main { token Second = /b/; on First reset; }
            Start = "x";
            """);
    assertThat(grammar.modes()).extracting(Mode::name).containsExactly("Main", "Outer", "Middle");
    assertThat(grammar.modes().get(1).tokens()).containsExactly("Own", "\"x\"", "First", "Second");
    assertThat(grammar.modes().get(1).transitions())
        .containsExactly(new Mode.Transition("First", Mode.Change.RESET, ""));
  }

  @Test
  void aLengthIsFixedThroughChoicesCountsAndFragments() throws ComposeException {
    Grammar grammar =
        grammar(
            """
            fragment Pair = /ab|😀c/;
            token Head = /{Pair}{3}x/ followed by /y+/;
            token Tail = /a|bc/ followed by /{Pair}z/;
            token Counted = /a{1,2}/ followed by "b";
            Start = Head;
            """);
    assertThat(grammar.tokens())
        .extracting(token -> token.extent().keep())
        .containsExactly(7, -3, -1);
    assertThat(matches(grammar.tokens().get(1).pattern(), "bcabz")).isTrue();
  }

  @Test
  void theWordsAreNotReserved() throws ComposeException {
    Grammar grammar =
        grammar(
            """
            token after = /a/;
            token push = /b/ fence /b/ otherwise after;
            mode includes includes Main { on push push includes; use after; }
            indentation opened, by after after opened by push;
            entry in in includes;
            in = mode
              mode use {on ","}*
              on indentation;
            mode = "m"; on = "o"; use = "u"; indentation = until nested;
            until = opened; nested = by;
            """);
    assertThat(grammar.modes().get(1).entries()).containsExactly("in");
    assertThat(grammar.layout()).contains(new Layout("after", "opened", "by", List.of("push")));
    assertThat(grammar.rules()).hasSize(7);
  }

  private static String startToken(Grammar grammar) {
    Alternative.Built start = (Alternative.Built) grammar.rules().get(0).alternatives().get(0);
    return ((Term.TokenRef) start.body()).name();
  }
}
