package dev.langbox.evaluation.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SELECT * FROM absent                                                   | ACCEPTED
          SELECT * FROM                                                          | REJECTED
          SELECT 1; SELECT SELECT                                                | REJECTED
          ALTER TABLE absent ADD c DEFAULT 1                                     | ACCEPTED
          ALTER TABLE absent ADD c DEFAULT 1 1                                   | REJECTED
          CREATE TABLE aux.t(a, b b b, , c)                                      | REJECTED
          CREATE TRIGGER r DELETE ON aux.t BEGIN SELECT 1; END                   | UNDECIDED
          CREATE TRIGGER aux.r DELETE ON t BEGIN SELECT 1; END                   | ACCEPTED
          CREATE TRIGGER r INSTEAD OF DELETE ON v BEGIN SELECT 1 1; END          | REJECTED
          CREATE TABLE t(a, a, b, , c)                                           | UNDECIDED
          PRAGMA hard_heap_limit = 1; SELECT 1                                   | ACCEPTED
          """)
  void sqliteJudgesSyntaxAlone(String text, Verdict.Answer answer) throws IOException {
    assertThat(new Sqlite().judge(text).answer()).isEqualTo(answer);
  }

  @Test
  void javacJudgesSyntaxAlone() throws IOException {
    assertThat(new Javac().judge("class A { Absent a = b; }")).isEqualTo(Verdict.ACCEPTED);
    assertThat(new Javac().judge("class A { int a = ; }").answer())
        .isEqualTo(Verdict.Answer.REJECTED);
  }

  @Test
  void likeMessagesGiveOneReason() {
    assertThat(
            ExternalParser.reason(
                "luac5.4: stdin:9: no visible label 'next' for <goto> at line 3\n"))
        .isEqualTo("no visible label for <goto>");
    assertThat(ExternalParser.reason("syntax error, unexpected variable \"$a\", expecting \";\""))
        .isEqualTo("syntax error, unexpected variable");
  }
}
