package dev.langbox.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayCommandTest {
  private static final String BOX = trial("box", "SELECT a, b FROM t");

  @TempDir Path folder;
  private Path trials;

  @BeforeEach
  void writeTrials() throws IOException {
    Run.write(folder, "bases.jsonl", "{\"name\":\"A\",\"text\":\"class A { int x = 0; }\"}\n");
    trials = Run.write(folder, "trials.jsonl", BOX + trial("plain", "1 + 2") + trial("bad", "1 +"));
  }

  private static String trial(String id, String fragment) {
    return """
        {"id":"%s","composition":"JavaSql","base":"A","offset":18,"span":1,\
        "before":"","fragment":"%s","after":""}
        """
        .formatted(id, fragment);
  }

  @ParameterizedTest
  @CsvSource({"typed, a keystroke", "pasted, a paste", "opened, an opening"})
  void reportsOutcomesAndWritesResults(String mode, String step) throws IOException {
    Path results = folder.resolve("new/results.jsonl");
    Run run = Run.of("replay", trials, "--mode", mode, "--results", results);
    assertThat(run.status()).isZero();
    assertThat(run.tables())
        .contains("|JavaSql|3|66.7%|50.0%|33.3%|0.0%|0.0%|33.3%|33.3%|0.0%|0.0%|", "Time " + step);
    assertThat(run.err()).contains("Replaying: 3/3");
    assertThat(results)
        .hasContent(
            """
            {"id":"box","boxes":[[18,36]],"errors":0,"choices":0}
            {"id":"plain","boxes":[],"errors":0,"choices":0}
            {"id":"bad","boxes":[],"errors":1,"choices":0}
            """);
  }

  @Test
  void drawsOnlyFailures() {
    assertThat(Run.of("replay", trials, "--failures").out())
        .startsWith("bad JavaSql error in A\n    1 | class A { int x = 1 +; }\n")
        .doesNotContain("SELECT", "1 + 2");
  }

  @Test
  void filtersTrials() {
    assertThat(Run.of("replay", trials, "--id", "box,plain").tables())
        .contains("|Overall|2|100.0%|");
    assertThat(Run.of("replay", trials, "--sample", 1).tables()).contains("|Overall|1|");
    Run.of("replay", trials, "--composition", "LuaSql")
        .assertRejected(trials + ": no trial has the composition LuaSql");
  }

  @Test
  void failsBelowTheFloor() {
    assertThat(Run.of("replay", trials, "--min-acceptable", 66).status()).isZero();
    assertThat(Run.of("replay", trials, "--min-acceptable", 67).status()).isOne();
  }

  /** With the limit, no box may end on the older {@code 2}. */
  @ParameterizedTest
  @CsvSource({"paper, 100.0%", "paper-limited, 0.0%"})
  void bothCommandsTakeThePolicyByName(String policy, String acceptable) throws IOException {
    Run.write(folder, "bases.jsonl", "{\"name\":\"A\",\"text\":\"class A { int x = 0 - 1, 2; }\"}");
    Files.writeString(trials, trial("old", "SELECT a"));
    assertThat(Run.of("replay", trials, "--policy", policy).tables())
        .contains("|Overall|1|" + acceptable);
    assertThat(Run.of("tables", trials, "--policy", policy).tables())
        .contains("|All|" + acceptable);
  }

  @Test
  void printsThePapersTables() {
    assertThat(Run.of("tables", trials, "--id", "plain,bad").tables())
        .contains(
            "|Heuristic|JavaSql|Overall|",
            "|Trials|2|2|\n|All|50.0%|50.0%|\n|Parse tree|50.0%|50.0%|\n|Stack|",
            "|Line|0.0%|0.0%|0.0%|50.0%|50.0%|0.0%|0.0%|",
            "### Appendix: parse tree",
            "the time a keystroke");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "span":1,   | ''           | the field "span" is missing
          "span":1    | "span":-1    | "span" must be a whole number from 0, not -1
          "span":1    | "span":1.5   | "span" must be a whole number from 0, not 1.5
          "span":1    | "span":5     | offset 18 and span 5 reach past the end of A
          "after":""  | "after":null | "after" must be a string, not null
          "base":"A"  | "base":"B"   | bases.jsonl has no base named B
          "id":"next" | "id":"box"   | an earlier trial has the id box
          }           | ''           | expected one whole JSON object a line
          """)
  void namesTheLineOfABadTrial(String good, String bad, String message) throws IOException {
    Files.writeString(trials, BOX + "\n" + trial("next", "1").replace(good, bad));
    Run.of("replay", trials).assertRejected(trials + ":3: " + message);
  }

  @Test
  void rejectsBadOptionsAndFiles() throws IOException {
    Run.of("replay", trials, "--heuristics", "parse-tree").assertRejected("--heuristics needs");
    Run.of("replay", trials, "--policy", "best")
        .assertRejected(
            "Invalid value for option '--policy': expected one of standard, paper, paper-limited, not best");
    Run.of("tables", trials, "--policy", "standard").assertRejected("the standard policy has no");
    Run.of("replay", trials, "--sample", 0).assertRejected("--sample must be");
    Run.of("replay", trials, "--threads", 0).assertRejected("--threads must be");
    Files.writeString(trials, BOX.replace("JavaSql", "JavaCobol"));
    Run.of("replay", trials).assertRejected("unknown composition JavaCobol");
    Files.delete(folder.resolve("bases.jsonl"));
    Run.of("replay", trials).assertRejected(folder.resolve("bases.jsonl") + ": no such file");
  }
}
