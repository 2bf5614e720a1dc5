package dev.langbox.generator.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.dsl.ComposeException;
import dev.langbox.table.ParseTable;
import dev.langbox.table.Production;
import dev.langbox.table.Symbol;
import dev.langbox.table.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoweringTest {
  @Test
  void optionsExpandInPlaceAndEqualSidesCollapse() throws ComposeException {
    assertThat(productions(Grammars.WORDS + "S = a:Name? b:Name?;"))
        .containsExactly(
            "S NODE a:Name b:Name", "S NODE a:Name", "S NODE", "GROUP0 ENTRY S end of text");
  }

  @Test
  void listsAreSharedWhateverTheirLabels() throws ComposeException {
    assertThat(productions(Grammars.WORDS + "S = a:{Name \",\"}+ \";\" {Name \",\"}+;"))
        .startsWith(
            "S NODE a:LIST0 \";\" LIST0",
            "LIST0 LIST_START Name",
            "LIST0 LIST_MORE LIST0 \",\" Name");
  }

  @Test
  void choiceWithOneLabelPassesItToTheParent() throws ComposeException {
    assertThat(productions("S = a:(\"x\" | \"y\")+ \";\" (\"y\" | \"x\")+;"))
        .startsWith(
            "S NODE a:LIST1 \";\" LIST1",
            "GROUP0 PASS \"x\"",
            "GROUP0 PASS \"y\"",
            "LIST1 LIST_START GROUP0");
  }

  @Test
  void otherElementsKeepTheirOwnLabels() throws ComposeException {
    assertThat(productions("S = (a:\"x\" | b:\"y\")+;"))
        .startsWith("S NODE LIST1", "GROUP0 GROUP a:\"x\"", "GROUP0 GROUP b:\"y\"");
    assertThat(productions("S = a:{\"x\"+ \",\"}+;"))
        .contains("S NODE LIST2", "GROUP1 GROUP a:LIST0", "LIST2 LIST_START GROUP1");
  }

  @Test
  void splitLiteralBecomesItsPieces() throws ComposeException {
    assertThat(productions("split \">>\" \">>>\"; S = a:\">>>\" \">>\" \">\";"))
        .startsWith("S NODE a:\">>>\" +:\">>\" +:\">\" \">>\" +:\">\" \">\"");
  }

  @Test
  void pointsAndEntriesGetSymbolsKindsAndStates() throws ComposeException {
    Tables tables =
        Grammars.tables(
            "S = | Pair -> \"(\" S S \")\" | Leaf; Leaf = \"a\" \"b\"; entry Leaf;", "S");
    assertThat(tables.kinds()).containsExactly("S.Pair", Tables.boxKind("S"), "Leaf");
    assertThat(tables.entries()).extracting(Tables.Entry::state).containsExactly(0, 1);
    assertThat(tables.symbols()[tables.terminalCount() - 1])
        .isEqualTo(new Symbol("S", Symbol.Role.BOX, "", 1, -1));
    // The shortest text is `a b`, although a box is one token.
    assertThat(tables.symbols()[tables.terminalCount()])
        .isEqualTo(new Symbol("S", Symbol.Role.RULE, "", 2, 1));
    Driver driver = new Driver(tables);
    assertThat(driver.parse("(#ab)")).isEqualTo("[( # [a b] )]");
    assertThat(driver.run(tables.entries().get(1), driver.lex("ab")).tree()).isEqualTo("[a b]");
    assertThat(driver.run(tables.entries().get(1), driver.lex("#")).tree()).isNull();
  }

  @Test
  void twentyOptionalPartsAddFewProductionsAndNoConflict() throws ComposeException {
    String parts = numbered(20, "\"k%d\"?", " ");
    Tables tables =
        Grammars.tables(
            Grammars.WORDS + "S = | Many -> " + parts + " Name | Two -> \"k0\" \"k19\" \"!\";");
    assertThat(tables.productions()).hasSizeLessThan(500);
    assertThat(tables.parser().forks()).isEmpty();
    Driver driver = new Driver(tables);
    assertThat(driver.parse("k0 k7 k19 x")).isEqualTo("[k0 k7 k19 x]");
    assertThat(driver.parse("k0 k19 !")).isEqualTo("[k0 k19 !]");
    assertThat(driver.parse("k7 k6 x")).isEqualTo("error");
  }

  @Test
  void equalOptionalPartsNeedNoHelper() throws ComposeException {
    assertThat(productions("S = " + "\"a\"? ".repeat(20) + ";")).hasSize(21 + 1);
  }

  @Test
  void conflictAmongHundredsOfOptionalPartsHasAShortMessage() throws ComposeException {
    String grammar = "S = Many \"k150\"; Many = " + numbered(200, "\"k%d\"?", " ") + ";";
    assertThat(Grammars.diagnostics(grammar).get(0).message())
        .contains("conflict Many;")
        .hasSizeLessThan(5000);
  }

  @Test
  void exponentialAutomatonIsRefused() throws ComposeException {
    // A state must remember which of the letters it has seen.
    String letters = numbered(20, "\"k%d\"", " | ");
    StringBuilder grammar = new StringBuilder("S = " + numbered(20, "Without%d", " | ") + ";");
    for (int i = 0; i < 20; i++) {
      String others = letters.replace("\"k" + i + "\"", "\"other\"");
      grammar.append("Without" + i + " = (" + others + ") Without" + i + " | \"end" + i + "\";");
    }
    assertThat(Grammars.diagnostics(grammar.toString()).get(0).message())
        .startsWith("grammar G makes the parser too large");
  }

  @Test
  void operatorsKeepTheirLevelsInAnAlternativeThatIsTooLarge() throws ComposeException {
    String grammar =
        "precedence { left \"+\"; left \"*\"; } E = | One -> \"1\" | Binary -> E (\"+\" | \"*\") "
            + numbered(10, "\"%c\"?", " ", 'a')
            + " E;";
    Tables tables = Grammars.tables(grammar);
    assertThat(tables.productions()).hasSizeLessThan(300);
    assertThat(new Driver(tables).parse("1+aj1*j1+1")).isEqualTo("[[1 + a j [1 * j 1]] + 1]");
  }

  @Test
  void tenThousandKeywordsGiveSmallTables() throws ComposeException {
    Tables tables =
        Grammars.tables(
            Grammars.WORDS + "Program = Word*; Word = " + numbered(10_000, "\"k%d\"", " | ") + ";");
    ParseTable parser = tables.parser();
    int ints =
        parser.actions().cells().length
            + parser.transitions().cells().length
            + parser.terminalSets().length
            + tables.lexer().next().length;
    assertThat(ints).isLessThan(400_000);
    assertThat(new Driver(tables).parse("k0 k9999 k512")).isEqualTo("k0 k9999 k512");
    assertThat(new Driver(tables).parse("k0 k10000")).isEqualTo("error");
  }

  @Test
  void theSameTextGivesTheSameTables() throws ComposeException {
    RandomGrammars grammars =
        new RandomGrammars(new Random(5), EnumSet.allOf(RandomGrammars.Feature.class));
    for (int i = 0; i < 20; i++) {
      RandomGrammars.Sample sample = grammars.next();
      // Composing again gives new objects, so any reliance on identity hashes would show.
      assertThat(Grammars.tables(sample.text(), sample.use().points().toArray(String[]::new)))
          .usingRecursiveComparison()
          .withEqualsForType(Arrays::equals, int[].class)
          .isEqualTo(sample.tables());
    }
  }

  private static String numbered(int count, String format, String separator) {
    return numbered(count, format, separator, 0);
  }

  private static String numbered(int count, String format, String separator, int first) {
    return IntStream.range(first, first + count)
        .mapToObj(number -> String.format(Locale.ROOT, format, number))
        .collect(Collectors.joining(separator));
  }

  /** Writes each production, calling a helper by its role and its index among the helpers. */
  private static List<String> productions(String grammar) throws ComposeException {
    Tables tables = Grammars.tables(grammar);
    List<String> names = new ArrayList<>();
    int helpers = 0;
    for (Symbol symbol : tables.symbols()) {
      boolean helper = symbol.role() == Symbol.Role.LIST || symbol.role() == Symbol.Role.GROUP;
      names.add(helper ? symbol.role().name() + helpers++ : symbol.name());
    }
    List<String> lines = new ArrayList<>();
    for (Production production : tables.productions()) {
      StringBuilder line = new StringBuilder(names.get(production.nonterminal()));
      line.append(' ').append(production.shape());
      for (int i = 0; i < production.symbols().length; i++) {
        String label = production.labels()[i];
        line.append(label.isEmpty() ? " " : " " + label + ":");
        line.append(names.get(production.symbols()[i]));
      }
      lines.add(line.toString());
    }
    return lines;
  }
}
