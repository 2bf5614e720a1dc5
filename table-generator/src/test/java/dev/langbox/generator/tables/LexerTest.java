package dev.langbox.generator.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.table.LexerTable;
import dev.langbox.table.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LexerTest {
  private static final List<String> CHARACTERS = List.of("a", "b", "c", "é", "😀", "😁", "𝐀", "7");
  private static final List<String> SETS =
      List.of("[a-c]", "[^a]", "[b-😀]", "[😀-😁]", "[^😁c]", "\\p{L}", "\\P{Lu}", "\\d", ".");
  private static final List<String> COUNTS =
      List.of("?", "*", "+", "{2}", "{2,}", "{0,2}", "{1,3}");

  private final Random random = new Random(3);

  @Test
  void agreesWithTheJdkOnRandomPatterns() throws ComposeException {
    int matches = 0;
    for (int round = 0; round < 200; round++) {
      List<Pattern> patterns = new ArrayList<>();
      StringBuilder grammar = new StringBuilder("S = T0 T1 T2;");
      while (patterns.size() < 3) {
        Pattern pattern = Pattern.compile(pattern(3));
        if (!pattern.matcher("").matches()) {
          grammar.append("token T" + patterns.size() + " = /" + pattern + "/;");
          patterns.add(pattern);
        }
      }
      Tables tables = Grammars.tables(grammar.toString());
      assertMinimal(tables.lexer());
      for (int i = 0; i < 30; i++) {
        String text =
            Stream.generate(() -> pick(CHARACTERS)).limit(6).collect(Collectors.joining());
        Driver.Token token = new Driver(tables).longest(text, 0);
        String found =
            token.terminal() == Tables.INVALID
                ? ""
                : tables.symbols()[token.terminal()].name() + " " + token.text();
        assertThat(found).as("%s in %s", text, grammar).isEqualTo(longest(patterns, text));
        matches += found.isEmpty() ? 0 : 1;
      }
    }
    assertThat(matches).isBetween(2000, 5500);
  }

  @Test
  void prefersTheLongestMatchAndThenALiteral() throws ComposeException {
    Tables tables = Grammars.tables(Grammars.WORDS + "S = Name \"if\";");
    assertThat(new Driver(tables).lex("if iffy i ?"))
        .extracting(token -> tables.symbols()[token.terminal()].name())
        .containsExactly("\"if\"", "Name", "Name", "invalid character");
  }

  @Test
  void coversTheFirstAndLastCodePoints() throws ComposeException {
    Driver driver = new Driver(Grammars.tables("token T = /[\\0\\u{10FFFF}]/; S = T;"));
    assertThat(driver.parse("\0")).isNotEqualTo("error");
    assertThat(driver.parse(Character.toString(0x10FFFF))).isNotEqualTo("error");
    assertThat(driver.parse(Character.toString(0x10FFFE))).isEqualTo("error");
  }

  @Test
  void namesTheTokenThatMakesTheAutomatonExplode() throws ComposeException {
    List<Diagnostic> diagnostics =
        Grammars.diagnostics(Grammars.WORDS + "token Far = /[ab]*a[ab]{24}/; S = Name Far;");
    assertThat(diagnostics).hasSize(1);
    assertThat(diagnostics.get(0).message()).startsWith("token Far makes the lexer too large");
  }

  /** Refines states by what they accept until that settles; no two may stay together. */
  private static void assertMinimal(LexerTable lexer) {
    int[] blocks = lexer.accepted();
    for (int count = 0; count != Arrays.stream(blocks).distinct().count(); ) {
      count = (int) Arrays.stream(blocks).distinct().count();
      Map<List<Integer>, Integer> numbers = new HashMap<>();
      int[] refined = new int[blocks.length];
      for (int state = 0; state < blocks.length; state++) {
        List<Integer> signature = new ArrayList<>(List.of(blocks[state]));
        for (int column = 0; column < lexer.classCount(); column++) {
          signature.add(blocks[lexer.next()[state * lexer.classCount() + column]]);
        }
        refined[state] = numbers.computeIfAbsent(signature, unused -> numbers.size());
      }
      blocks = refined;
    }
    assertThat(blocks).doesNotHaveDuplicates();
    assertThat(lexer.accepted()[LexerTable.DEAD]).isEqualTo(-1);
    assertThat(Arrays.copyOf(lexer.next(), lexer.classCount())).containsOnly(LexerTable.DEAD);
  }

  private static String longest(List<Pattern> patterns, String text) {
    for (int end = text.length(); end > 0; end = text.offsetByCodePoints(end, -1)) {
      for (int token = 0; token < patterns.size(); token++) {
        if (patterns.get(token).matcher(text.substring(0, end)).matches()) {
          return "T" + token + " " + text.substring(0, end);
        }
      }
    }
    return "";
  }

  private String pattern(int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 7)) {
      case 0 -> pick(CHARACTERS);
      case 1 -> pick(SETS);
      case 2 -> "(" + pattern(depth - 1) + "|" + pattern(depth - 1) + ")";
      case 3, 4 -> "(" + pattern(depth - 1) + ")" + pick(COUNTS);
      default -> pattern(depth - 1) + pattern(depth - 1);
    };
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
