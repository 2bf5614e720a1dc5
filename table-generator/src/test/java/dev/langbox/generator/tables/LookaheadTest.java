package dev.langbox.generator.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.dsl.ImportResolver;
import dev.langbox.dsl.Source;
import dev.langbox.generator.Generator;
import dev.langbox.lex.Lexer;
import dev.langbox.lex.LexerState;
import dev.langbox.lex.Work;
import dev.langbox.table.Grammar;
import dev.langbox.table.TableFormat;
import dev.langbox.table.Tables;
import dev.langbox.text.Rope;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Tokens with {@code not followed by} and {@code or end}, from their declaration to the lexer. */
class LookaheadTest {
  private static final List<String> PATTERNS =
      List.of("a", "b", "ab", "a+", "[ab]+", "a*b", "[ab]c?", "(ab)+", "[a-c]", "b[ab]*c", "😀");
  private static final List<String> ONE_CHARACTER = List.of("a", "b", "[bc]", "😀");
  private static final List<String> CHARACTERS = List.of("a", "a", "b", "b", "c", "😀");

  private final Random random = new Random(5);

  private enum Clause {
    NONE,
    FOLLOWED,
    FOLLOWED_OR_END,
    NOT_FOLLOWED
  }

  private record Declared(String pattern, Clause clause, String next) {
    String written() {
      return "/"
          + pattern
          + switch (clause) {
            case NONE -> "/";
            case FOLLOWED -> "/ followed by /" + next + "/";
            case FOLLOWED_OR_END -> "/ followed by /" + next + "/ or end";
            case NOT_FOLLOWED -> "/ not followed by /" + next + "/";
          };
    }

    /** Returns how many code points a match that ends at an offset counts for, or 0. */
    int weight(String text, int end) {
      boolean follows = Pattern.compile(next).matcher(text.substring(end)).lookingAt();
      int length = text.codePointCount(0, end);
      return !text.substring(0, end).matches(pattern)
          ? 0
          : switch (clause) {
            case NONE -> length;
            case FOLLOWED -> follows ? length + 1 : 0;
            case FOLLOWED_OR_END -> follows || end == text.length() ? length + 1 : 0;
            case NOT_FOLLOWED -> follows ? 0 : length;
          };
    }
  }

  @Test
  void agreesWithTryingEveryTokenAtEveryLength() throws ComposeException {
    for (int round = 0; round < 150; round++) {
      List<Declared> tokens = new ArrayList<>();
      StringBuilder source = new StringBuilder("S = T0 T1 T2 T3;");
      for (int i = 0; i < 4; i++) {
        Clause clause = pick(List.of(Clause.values()));
        String next = pick(clause == Clause.NOT_FOLLOWED ? PATTERNS : ONE_CHARACTER);
        tokens.add(new Declared(pick(PATTERNS), clause, next));
        source.append("token T" + i + " = " + tokens.get(i).written() + ";");
      }
      Grammar grammar = load(source.toString());
      for (int i = 0; i < 30; i++) {
        String text = text(1 + random.nextInt(5));
        Lexer lexer = scan(grammar, text);
        assertThat(found(grammar, lexer))
            .as("%s in %s", text, source)
            .isEqualTo(best(tokens, text));
        if (lexer.reach() <= text.length()) {
          String other = text.substring(0, lexer.reach()) + text(random.nextInt(3));
          assertThat(found(grammar, scan(grammar, other)))
              .as("what lies past the reach of %s in %s", text, source)
              .isEqualTo(found(grammar, lexer));
        }
      }
    }
  }

  @Test
  void aTokenThatWinsOnlyWhereAnotherIsRefusedIsNotCalledBeaten() throws ComposeException {
    String rest = "token Second = /a/; S = (First | Second | \"b\")*;";
    assertThat(warnings("token First = /a/;" + rest)).hasSize(1);
    assertThat(warnings("token First = /a/ not followed by \"b\";" + rest)).isEmpty();
  }

  @Test
  void aLongRefusedMatchIsNotTriedInFullFromEachOfItsCharacters() throws ComposeException {
    Grammar grammar = load("token Number = /\\d+/ not followed by /\\w/; S = Number;");
    assertThat(charactersRead(grammar, 40_000)).isLessThan(3 * charactersRead(grammar, 20_000));
  }

  private static long charactersRead(Grammar grammar, int digits) {
    Work work = new Work();
    Lexer lexer = new Lexer(grammar, Rope.of("1".repeat(digits) + "a"), work);
    for (int offset = 0; offset < digits; offset++) {
      lexer.scan(offset, digits + 1, LexerState.PLAIN.modes());
      assertThat(lexer.terminal()).isEqualTo(Tables.INVALID);
    }
    return work.charactersRead();
  }

  private static List<Diagnostic> warnings(String body) throws ComposeException {
    Source source = new Source("G.compose", "package p; grammar G {" + body + "}");
    return Generator.generate(List.of(source), ImportResolver.NONE).warnings();
  }

  private static Grammar load(String source) throws ComposeException {
    return TableFormat.load(TableFormat.write(Grammars.tables(source)));
  }

  private static Lexer scan(Grammar grammar, String text) {
    Lexer lexer = new Lexer(grammar, Rope.of(text), new Work());
    lexer.scan(0, text.length(), LexerState.PLAIN.modes());
    return lexer;
  }

  private static String found(Grammar grammar, Lexer lexer) {
    return lexer.terminal() == Tables.INVALID
        ? ""
        : grammar.symbol(lexer.terminal()).name() + " to " + lexer.end();
  }

  private static String best(List<Declared> tokens, String text) {
    String best = "";
    int heaviest = 0;
    for (int token = 0; token < tokens.size(); token++) {
      for (int end = text.length(); end > 0; end = text.offsetByCodePoints(end, -1)) {
        if (tokens.get(token).weight(text, end) > heaviest) {
          heaviest = tokens.get(token).weight(text, end);
          best = "T" + token + " to " + end;
        }
      }
    }
    return best;
  }

  private String text(int length) {
    return random
        .ints(length, 0, CHARACTERS.size())
        .mapToObj(CHARACTERS::get)
        .collect(Collectors.joining());
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
