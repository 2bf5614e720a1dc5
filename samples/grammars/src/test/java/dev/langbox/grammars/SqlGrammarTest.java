package dev.langbox.grammars;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.Node;
import dev.langbox.Snapshot;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** What the SQL grammar accepts, and how it groups operators. */
class SqlGrammarTest {
  @TestFactory
  Stream<DynamicTest> acceptsWhatSqliteReads() throws IOException {
    return cases("accepted.txt", script -> assertThat(Sql.parse(script).errors()).isEmpty());
  }

  @TestFactory
  Stream<DynamicTest> rejectsSyntaxErrors() throws IOException {
    return cases("rejected.txt", script -> assertThat(Sql.parse(script).errors()).isNotEmpty());
  }

  @TestFactory
  Stream<DynamicTest> groupsOperatorsByPrecedence() throws IOException {
    return cases(
        "grouping.txt",
        expected -> {
          Snapshot<Sql.Expression> parsed = Sql.parseExpression(expected.replaceAll("[{}]", ""));
          assertThat(parsed.errors()).isEmpty();
          assertThat(withBraces(parsed.root())).isEqualTo(expected);
        });
  }

  @Test
  void aStatementIsNeverEmptyAndHasNoSemicolon() {
    assertThat(Sql.parseStatement("EXPLAIN SELECT 1").errors()).isEmpty();
    assertThat(Sql.parseStatement("SELECT 1;").errors()).isNotEmpty();
    assertThat(Sql.parseStatement("").errors()).isNotEmpty();
    assertThat(Sql.parse("").errors()).isEmpty();
  }

  @Test
  void stringsAndBlockCommentsSpanLinesButLineCommentsDoNot() {
    Snapshot<Sql.Script> parsed = Sql.parse("SELECT 'a\nb' /* c\nd */ -- e\n; SELECT 2");
    assertThat(parsed.errors()).isEmpty();
    assertThat(parsed.root().statements()).hasSize(2);
  }

  @Test
  void anUnclosedStringOrCommentDoesNotTakeInTheStatementsAfterIt() {
    for (String opener : List.of("'", "/*")) {
      Snapshot<Sql.Script> parsed = Sql.parse("SELECT 1 " + opener + ";\nDROP TABLE book");
      assertThat(parsed.errors()).isNotEmpty();
      assertThat(parsed.root().statements()).last().isInstanceOf(Sql.Command.Drop.class);
    }
  }

  @Test
  void tokensHaveStyles() {
    String text = "select 1, 'a', x'00' FROM t Left JOIN u -- end";
    assertThat(Sql.parse(text).highlights(0, text.length()))
        .filteredOn(span -> !span.style().equals("punctuation"))
        .map(span -> span.style() + " " + text.substring(span.from(), span.to()))
        .containsExactly(
            "keyword select",
            "number 1",
            "string 'a'",
            "string x'00'",
            "keyword FROM",
            "keyword Left",
            "keyword JOIN",
            "comment -- end");
  }

  private static String withBraces(Node node) {
    if (node.children().isEmpty()) {
      return node.text();
    }
    return node.children().stream()
        .map(child -> needsBraces(child) ? "{" + withBraces(child) + "}" : withBraces(child))
        .collect(Collectors.joining(" "));
  }

  private static boolean needsBraces(Node node) {
    return node instanceof Sql.Expression && node.children().size() > 1;
  }

  private static Stream<DynamicTest> cases(String file, ThrowingConsumer<String> check)
      throws IOException {
    try (InputStream in = SqlGrammarTest.class.getResourceAsStream("sql/" + file)) {
      List<String> lines =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.isBlank() && !line.startsWith("#"))
              .toList();
      assertThat(lines).as(file).isNotEmpty();
      return DynamicTest.stream(lines.stream(), line -> line, check);
    }
  }
}
