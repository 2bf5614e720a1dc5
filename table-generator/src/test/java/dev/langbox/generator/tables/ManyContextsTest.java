package dev.langbox.generator.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Diagnostic;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Grammars whose conflicts are settled differently in very many places. */
class ManyContextsTest {
  @Test
  void statesThatCostTooMuchToMergeStayApart() throws ComposeException {
    String grammar =
        Grammars.WORDS
            + "conflict Value; Value = | Variable -> Name"
            + " | Binary -> Value ("
            + many(60, "\"o#\"", "|")
            + ") Value"
            + many(3, "| Form# -> \"p#\" Value \"t#\"? ", "")
            + ";";
    assertThat(new Driver(Grammars.tables(grammar)).parse("p1 a o2 b t1"))
        .isEqualTo("[p1 [a o2 b] t1]");
  }

  @Test
  void undeclaredConflictsAreReportedEvenIfTheyNeedTooManyStates() throws ComposeException {
    String grammar =
        "S = End -> \"e\" ("
            + many(14, "\"t#\"", "|")
            + ")?"
            + many(14, "| A# -> \"p#\" S \"t#\"?", "")
            + ";";
    assertThat(Grammars.diagnostics(grammar))
        .map(Diagnostic::message)
        .anyMatch(message -> message.startsWith("undeclared conflict within S.End"))
        .noneMatch(message -> message.contains("too large"));
  }

  private static String many(int count, String text, String separator) {
    return IntStream.range(0, count)
        .mapToObj(i -> text.replace("#", Integer.toString(i)))
        .collect(Collectors.joining(separator));
  }
}
