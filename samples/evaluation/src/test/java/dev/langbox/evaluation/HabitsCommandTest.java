package dev.langbox.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HabitsCommandTest {
  private static final String QUERY = "SELECT a, b FROM t WHERE c > 1 AND d < 2";

  /** No policy can end this without an error. */
  private static final String NONSENSE = "1 + ) )";

  @TempDir Path folder;

  @BeforeEach
  void writeTrials() throws IOException {
    Run.write(
        folder, "bases.jsonl", "{\"name\":\"A\",\"text\":\"class A {\\n  int x = 0;\\n}\\n\"}\n");
    Run.write(
        folder,
        "paper.jsonl",
        trial("good", "", QUERY, "")
            + trial("bad", "", NONSENSE, "")
            + trial("also-good", "", QUERY, "")
            + trial("outer", "", "1 + 2", ""));
    Run.write(folder, "line.jsonl", trial("line", "f(", QUERY, ")"));
    Run.write(folder, "plain.jsonl", trial("plain", "f(1, 2)", "", ""));
  }

  private static String trial(String id, String before, String fragment, String after) {
    return """
        {"id":"%s","composition":"JavaSql","base":"A","offset":20,"span":1,\
        "before":"%s","fragment":"%s","after":"%s"}
        """
        .formatted(id, before, fragment, after);
  }

  @Test
  void countsChancesAndErrorsAndLeavesOutFragmentsThatAreOuterCode() {
    Run run = Run.of("habits", folder, "unended", "bursts");
    assertThat(run.status()).isZero();
    assertThat(run.tables().lines().filter(line -> !line.startsWith("|--")))
        .containsExactly(
            "|habit|chances|share|valid texts left with an error|",
            "|bursts|3|66.67%|1|",
            "|unended|2|100.00%|-|");
  }

  @Test
  void playsAllHabitsUnlessSomeAreNamed() {
    String all = Run.of("habits", folder, "--threads", 2).tables();
    assertThat(all.lines()).hasSize(2 + 13).noneMatch(line -> line.contains("|0|-|"));
    assertThat(all.lines())
        .containsAll(
            Run.of("habits", folder, "outer-slip", "--threads", 1)
                .tables()
                .lines()
                .skip(2)
                .toList());
  }

  @Test
  void takesEveryNthTrialFromTheFirst() {
    assertThat(Run.of("habits", folder, "bursts", "--every", 2).tables())
        .contains("|bursts|2|100.00%|0|");
  }

  @Test
  void failsBelowALeastShare() {
    assertThat(Run.of("habits", folder, "bursts=66.6").status()).isZero();
    Run run = Run.of("habits", folder, "bursts=66.7", "paused=0");
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("failed: bursts: 66.67% is below 66.7%");
  }

  @Test
  void aLeastShareIsNotMetByNoChances() throws IOException {
    Run.write(folder, "paper.jsonl", trial("outer", "", "1 + 2", ""));
    assertThat(Run.of("habits", folder, "bursts").tables()).contains("|bursts|0|-|0|");
    Run run = Run.of("habits", folder, "bursts=1");
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("bursts applies to none of the trials");
  }

  @Test
  void drawsOnlyFailuresAndOnlyIfAsked() {
    assertThat(Run.of("habits", folder, "bursts", "--failures").out())
        .startsWith("bursts bad JavaSql in A\n    2 |   int x = " + NONSENSE + ";\n")
        .doesNotContain("SELECT");
    assertThat(Run.of("habits", folder, "bursts").out()).startsWith("| habit");
  }

  @Test
  void rejectsBadArguments() {
    Run.of("habits", folder, "burst").assertRejected("expected one of paired, bursts,");
    Run.of("habits", folder, "live=most")
        .assertRejected("the least share in live=most must be a number");
    Run.of("habits", folder, "live=101")
        .assertRejected("the least share in live=101 must be from 0 to 100");
    Run.of("habits", folder, "--every", 0).assertRejected("--every must be at least 1");
  }

  @Test
  void needsOnlyTheFilesOfTheNamedHabits() throws IOException {
    Files.delete(folder.resolve("line.jsonl"));
    assertThat(Run.of("habits", folder, "bursts").status()).isZero();
    Run.of("habits", folder).assertRejected(folder.resolve("line.jsonl") + ": no such file");
  }

  @Test
  void rejectsATrialInTheWrongFile() throws IOException {
    Path paper = Run.write(folder, "paper.jsonl", trial("t", "f(", QUERY, ")"));
    Run.of("habits", folder, "bursts")
        .assertRejected(paper + ": trial t has code after its fragment");
    Path line = Run.write(folder, "line.jsonl", trial("t", "1", "", ""));
    Run.of("habits", folder, "paused").assertRejected(line + ": trial t has no fragment");
    Path plain = Run.write(folder, "plain.jsonl", trial("t", "", QUERY, ""));
    Run.of("habits", folder, "outer-slip")
        .assertRejected(plain + ": trial t must have code in before");
  }
}
