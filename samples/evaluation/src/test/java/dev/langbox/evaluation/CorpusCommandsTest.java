package dev.langbox.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.evaluation.replay.Trial;
import dev.langbox.evaluation.replay.TrialFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorpusCommandsTest {
  @TempDir Path folder;
  private Path sources;

  @BeforeEach
  void writeSources() throws IOException {
    sources = folder.resolve("src");
    Run.write(
        sources,
        "A.java",
        "class A {\r\n  int f(int n) {\r\n    n = n + 1;\r\n    return n;\r\n  }\r\n}\r\n");
    Run.write(sources, "a.lua", "local function g(x) return x .. 'y' end\n");
    Run.write(sources, "a.php", "<?php class C { function h() { $a = [1]; } }\n");
    Run.write(sources, "a.sql", "SELECT a FROM t WHERE b > 1;\nDELETE FROM t;\n");
  }

  @Test
  void checkNamesThePlaceOfEachError() throws IOException {
    assertThat(Run.of("check", "--java", sources, "--sql", sources).status()).isZero();
    Path sql = Run.write(sources, "b.test", "set a 1\nexecsql { SELECT 1; SELECT 2 ) }\n");
    Path java =
        Files.write(
            sources.resolve("B.java"), "\n// caf\u00e9\n".getBytes(StandardCharsets.ISO_8859_1));
    Run run = Run.of("check", "--java", sources, "--sql", sources);
    assertThat(run.tables())
        .contains(
            java + ":2: the byte 0xE9 is not UTF-8",
            sql + ":2:30: unmatched",
            "|Sql statements|4|1|0|0|");
    assertThat(run.status()).isOne();
    assertThat(Run.of("check", "--sql", sources, "--skip-invalid").tables())
        .contains("|Sql statements|4|0|1|0|");
  }

  @Test
  void drawsThePapersCountsTheSameWayEachTime() throws IOException {
    Path first = draw("first", "--threads", "1");
    List<Trial> trials = TrialFiles.read(first);
    assertThat(trials).hasSize(5100);
    assertThat(trials)
        .filteredOn(t -> t.composition().equals("JavaLua"))
        .hasSize(888)
        .extracting(Trial::finishedText)
        .containsOnly(
            "class A {\n  int f(int n) {\n    n = x .. 'y' ;\n    return n;\n  }\n}\n",
            "class A {\n  local function g(x) return x .. 'y' end\n}\n");
    assertThat(trials)
        .filteredOn(t -> t.composition().equals("PhpSql"))
        .extracting(Trial::fragment)
        .containsOnly("SELECT a FROM t WHERE b > 1", "DELETE FROM t");
    assertThat(draw("second", "--threads", "3")).hasSameBinaryContentAs(first);
    assertThat(TrialFiles.read(draw("third", "--seed", "2"))).isNotEqualTo(trials);
  }

  @Test
  void drawKeepsFilesThatExist() throws IOException {
    Path bases = Run.write(folder, "bases.jsonl", "precious");
    Run.of("draw", folder.resolve("t.jsonl"), "--java", sources, "--sql", sources)
        .assertRejected(bases + " exists");
    assertThat(bases).hasContent("precious");
  }

  @Test
  void drawSaysWhatTheSourcesLack() {
    Run.of("draw", folder.resolve("t.jsonl"), "--java", sources, "--sql", sources, "--max-base", 5)
        .assertRejected("JavaSql: the Java sources have no expression to replace");
  }

  @Test
  void agreesWithJavacAndSqlite() {
    Run run =
        Run.of(
            "agree", "--java", sources, "--sql", sources, "--mutants", 21, "--min-agreement", 100);
    assertThat(run.tables()).contains("|Java mutants|21|", "|Sql mutants|21|");
    assertThat(run.status()).isZero();
  }

  @Test
  void showsRecordedVerdictsThatDiffer() throws IOException {
    Path verdicts =
        Run.write(
            folder,
            "verdicts.jsonl",
            """
            {"text":"SELECT 1","valid":true}
            {"text":"SELECT","valid":false}
            {"text":"SELECT 2","valid":false}
            {"text":"SELECT (","valid":true}
            """);
    Run run = Run.of("agree", "--sql-verdicts", verdicts, "--min-agreement", 99);
    assertThat(run.tables())
        .contains(
            verdicts + ":3: SELECT 2", verdicts + ":4: SELECT (", "|Sql recorded|4|2|2|50.00%|");
    assertThat(run.status()).isOne();
  }

  @Test
  void saysWhatIsMissing() {
    Path absent = folder.resolve("absent");
    Run.of("agree", "--lua", sources, "--luac-program", absent)
        .assertRejected("cannot run " + absent + "; install Lua 5.4");
    Run.of("check", "--lua", absent).assertRejected(absent + ": no such file or folder");
    Run.of("check", "--python", sources).assertRejected(sources + ": no .py files here");
    Run.of("check").assertRejected("name at least one folder");
  }

  private Path draw(String name, String option, String value) {
    Path trials = folder.resolve(name).resolve("trials.jsonl");
    Run run =
        Run.of(
            "draw", trials, "--java", sources, "--lua", sources, "--php", sources, "--sql", sources,
            option, value);
    assertThat(run.status()).as(run.err()).isZero();
    return trials;
  }

  @Test
  void stringsListsTheBoxesInJava() throws IOException {
    Run.write(
        sources, "Q.java", "class Q { String a = \"SELECT 1\", b = \"Select a file to open\"; }");
    Run run = Run.of("strings", "--java", sources);
    assertThat(run.tables())
        .contains("Q.java:1: SELECT 1", "|JavaSqlStrings|2|1|0|", "|JavaPostgresStrings|2|1|0|");
    assertThat(run.status()).isZero();
    assertThat(Run.of("strings", "--java", sources, "--sample", 1).tables())
        .contains("|JavaSqlStrings|1|");
  }
}
