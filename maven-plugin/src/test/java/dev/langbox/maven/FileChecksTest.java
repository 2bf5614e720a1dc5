package dev.langbox.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.langbox.SourceFile;
import dev.langbox.generator.build.ComposeFiles;
import dev.langbox.generator.workbench.Findings;
import dev.langbox.generator.workbench.Subject;
import dev.langbox.generator.workbench.Workbench;
import dev.langbox.maven.FileChecks.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Phaser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What the goal {@code check} makes of files: results in order, a summary, and SARIF. */
class FileChecksTest {
  private static final String COMPOSE =
      """
      package demo;
      grammar List { skip Space = /\\s+/; Items = (Item ";")*; Item = "none" | "{" "}"; }
      grammar Tea { skip Space = / +/; HotOrder = "one" ("tea" | "cup"); }
      grammar Coffee { skip Space = / +/; Query = "one" ("coffee" | "cup"); }
      composition Menu {
        outer List;
        embed Tea.HotOrder at List.Item;
        embed Coffee.Query at List.Item;
      }
      """;

  @TempDir Path root;
  private Subject menu;

  @BeforeEach
  void load() throws Exception {
    file("Menu.compose", COMPOSE);
    menu = new Workbench(new ComposeFiles(List.of(root), List.of())).select(null, null);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void filesAreCheckedAtOnceAndReportedInOrder() throws IOException {
    List<Path> files = List.of(file("a", "none;"), root.resolve("lost"), file("c", "none"));
    Phaser allStarted = new Phaser(files.size());
    FileChecks.Check meeting =
        file -> {
          allStarted.arriveAndAwaitAdvance();
          return check(file);
        };
    List<Result> results = FileChecks.run(files, meeting, files.size());
    assertThat(results).map(Result::file).isEqualTo(files);
    assertThat(results).map(Result::errorCount).containsExactly(0, 1, 1);
  }

  @Test
  void crashNamesItsFile() {
    FileChecks.Check crashing =
        file -> {
          throw new ArithmeticException();
        };
    assertThatThrownBy(() -> FileChecks.run(List.of(Path.of("day.menu")), crashing, 1))
        .hasMessageContaining("day.menu")
        .hasRootCauseInstanceOf(ArithmeticException.class);
  }

  @Test
  void summaryCountsEachKindOfBox() throws IOException {
    Path plain = file("a", "none;");
    assertThat(CheckSummary.of(run(plain))).isEqualTo("Found no text in an inner language");
    assertThat(
            CheckSummary.of(
                run(plain, file("b", "one tea; one coffee;"), file("c", "one coffee;"))))
        .isEqualTo("Checked 2 Coffee queries, 1 Tea hot order in 2 files");
  }

  @Test
  void sarifHasEachErrorWithItsRuleAndPlace() throws IOException {
    List<JsonObject> results =
        sarif(root, file("a b", "none;\r\n{;"), file("c", "one cup;"), root.resolve("d"));
    assertThat(results)
        .map(result -> result.get("ruleId").getAsString())
        .containsExactly("syntax-error", "tie", "unreadable");
    assertThat(results.get(0).get("message").toString()).contains("\\\"}}\\\"");
    assertThat(results.get(0).get("locations"))
        .isEqualTo(
            JsonParser.parseString(
                """
                [{physicalLocation: {
                  artifactLocation: {uri: 'a%20b', uriBaseId: 'SRCROOT'},
                  region: {startLine: 2, startColumn: 2, endLine: 2, endColumn: 2}}}]
                """));
  }

  @Test
  void sarifNamesAFileOutsideTheRootInFull() throws IOException {
    Path outside = file("a", "none");
    assertThat(sarif(root.resolve("module"), outside).get(0).toString())
        .contains(outside.toUri().toString())
        .doesNotContain("uriBaseId");
  }

  private List<JsonObject> sarif(Path base, Path... files) throws IOException {
    JsonObject log = JsonParser.parseString(Sarif.write(run(files), base, "1")).getAsJsonObject();
    JsonObject run = log.getAsJsonArray("runs").get(0).getAsJsonObject();
    return run.getAsJsonArray("results").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private List<Result> run(Path... files) throws IOException {
    return FileChecks.run(List.of(files), this::check, 2);
  }

  private Findings check(Path file) throws IOException {
    return Findings.of(menu, SourceFile.read(file));
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(root.resolve(name), text);
  }
}
