package dev.langbox.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Another program writes the companion of an open document, as a pull does. */
class ChangedCompanionTest {
  private static final String TIE = "class A { int a = SELECT 1, b = c(); }\n";
  private static final String NARROW = "Sql box: SELECT 1";
  private static final String WIDE = "Sql box: SELECT 1, b = c()";
  private static final String RELOAD = "Load the boxes from the changed companion";
  private static final String OVERWRITE = "Overwrite the changed companion with these boxes";

  @TempDir Path folder;
  private Path file;
  private Path companion;
  private TestClient client;

  @BeforeEach
  void open() throws IOException {
    file = Files.writeString(folder.resolve("A.jsql"), TIE);
    companion = folder.resolve("A.jsql.langbox");
    client = TestClient.of("JavaSql").open(file);
  }

  /** Writes a text whose tie is settled the wide way, and returns its companion. */
  private String pull(String text) throws IOException {
    Files.deleteIfExists(companion);
    TestClient other = TestClient.of("JavaSql").open(Files.writeString(file, text));
    other.run((int) text.lines().count() - 1, "Make " + WIDE);
    return Files.readString(companion);
  }

  private void save(String text) throws IOException {
    Files.writeString(file, text);
    client.saved(text);
  }

  @Test
  void aSaveTakesUpTheChangeInsteadOfUndoingIt() throws IOException {
    client.run(0, "Make " + NARROW);
    String pulled = pull(TIE);
    save(TIE);
    assertThat(companion).hasContent(pulled);
    assertThat(client.titles(0)).contains("Remove " + WIDE).doesNotContain(RELOAD);
    assertThat(client.shown()).isEmpty();
  }

  @Test
  void aReloadedTextBringsItsBoxesAndLaterSavesKeepThem() throws IOException {
    client.run(0, "Make " + NARROW);
    pull("// pulled\n" + TIE);
    client.change(TestClient.range(0, 0, 0, 0), "// pulled\n");
    client.type(0, 0, "\n");
    save("\n// pulled\n" + TIE);
    assertThat(client.shown()).isEmpty();
    TestClient later = TestClient.of("JavaSql").open(file);
    assertThat(later.titles(2)).contains("Remove " + WIDE);
    assertThat(later.shown()).isEmpty();
  }

  /** Leaves the user with a narrow box that could not be saved, and returns the companion. */
  private String disagree() throws IOException {
    client.type(1, 0, " ");
    client.run(0, "Make " + NARROW);
    String pulled = pull(TIE);
    save(TIE + " ");
    return pulled;
  }

  @Test
  void anUnsavedDecisionAndTheChangeBothStay() throws IOException {
    String pulled = disagree();
    assertThat(companion).hasContent(pulled);
    assertThat(client.shown())
        .singleElement()
        .asString()
        .startsWith(companion + ": another program has changed it");
    assertThat(client.titles(0)).contains("Remove " + NARROW, RELOAD, OVERWRITE);
  }

  @Test
  void aCompanionForAnotherTextIsLeftAlone() throws IOException {
    client.run(0, "Make " + NARROW);
    String pulled = pull("// pulled\n" + TIE);
    save(TIE);
    save(TIE);
    assertThat(companion).hasContent(pulled);
    assertThat(client.titles(0)).contains("Remove " + NARROW, RELOAD);
  }

  @Test
  void theUserCanLoadTheChange() throws IOException {
    disagree();
    client.run(0, RELOAD);
    assertThat(client.titles(0)).contains("Remove " + WIDE).doesNotContain(RELOAD);
  }

  @Test
  void theUserCanOverwriteTheChange() throws IOException {
    disagree();
    client.run(0, OVERWRITE);
    assertThat(client.titles(0)).doesNotContain(OVERWRITE);
    assertThat(TestClient.of("JavaSql").open(file).titles(0)).contains("Remove " + NARROW);
  }
}
