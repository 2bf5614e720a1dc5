package dev.langbox.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompanionFileTest {
  private static final String TIE = "class A { int a = SELECT 1, b = c(); }\n";
  private static final String CHOOSE = "Make Sql box: SELECT 1";
  private static final String REMOVE = "Remove Sql box: SELECT 1";

  @TempDir Path folder;
  private Path file;
  private Path companion;

  @BeforeEach
  void nameFiles() {
    file = folder.resolve("A b.jsql");
    companion = folder.resolve("A b.jsql.langbox");
  }

  private TestClient open(String text) throws IOException {
    return TestClient.of("JavaSql").open(Files.writeString(file, text));
  }

  @Test
  void aChoiceOutlivesTheServerAndTheFileIsNotTouched() throws IOException {
    TestClient client = open(TIE);
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    client.run(0, CHOOSE);
    client.saved(TIE);
    assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("A b.jsql", "A b.jsql.langbox");
    TestClient later = open(TIE);
    assertThat(later.titles(0)).contains(REMOVE);
    assertThat(later.shown()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "file://localhost,a.jsql,a.jsql",
    "FILE://LOCALHOST,a%20b.jsql,a%20b.jsql",
    "file:,a b.jsql,a%20b.jsql",
    "file://,[id] {x}^|#?$.jsql,%5Bid%5D%20%7Bx%7D%5E%7C%23%3F$.jsql",
    "file://,100%+.jsql,100%25+.jsql",
    "file://,n\u0303😀.jsql,n%CC%83%F0%9F%98%80.jsql"
  })
  void anySpellingOfALocalFileGetsItsCompanion(String start, String name, String escaped)
      throws IOException {
    Files.writeString(Path.of(URI.create(folder.toUri() + escaped)), TIE);
    String uri = start + folder.toUri().getRawPath() + name;
    TestClient.of("JavaSql").open(uri, TIE).run(0, CHOOSE);
    assertThat(Path.of(URI.create(folder.toUri() + escaped + ".langbox"))).exists();
    assertThat(TestClient.of("JavaSql").open(uri, TIE).titles(0)).contains(REMOVE);
  }

  @Test
  void aChoiceInUnsavedTextWaitsForTheSave() throws IOException {
    TestClient client = open(TIE);
    client.type(0, 0, " ");
    client.run(0, CHOOSE);
    assertThat(companion).doesNotExist();
    client.saved(" " + TIE);
    assertThat(open(" " + TIE).titles(0)).contains(REMOVE);
  }

  @Test
  void boxesThatOpeningFindsNeedNoCompanionButARemovalDoes() throws IOException {
    String text = "class A { int a = SELECT 1; }";
    TestClient client = open(text);
    client.saved(text);
    assertThat(companion).doesNotExist();
    client.run(0, REMOVE);
    assertThat(open(text).titles(0)).doesNotContain(REMOVE);
  }

  @Test
  void typedBoxesOpenCommittedAndWithoutTheirRivals() throws IOException {
    String members = "int a = SELECT 1, b = c(); ";
    TestClient client = open("class A { }");
    client.change(TestClient.range(0, 10, 0, 10), members);
    client.saved("class A { " + members + "}");
    TestClient later = open("class A { " + members + "}");
    assertThat(later.titles(0)).containsExactly(REMOVE, "Uncommit Sql box: SELECT 1");
    assertThat(later.diagnostics()).isEmpty();
  }

  @Test
  void theCompanionGoesWithTheLastBox() throws IOException {
    TestClient client = open(TIE);
    client.run(0, CHOOSE);
    client.saved("class A {}");
    assertThat(folder.toFile().list()).containsExactly("A b.jsql");
  }

  @Test
  void boxesFollowATextThatChangedElsewhere() throws IOException {
    open(TIE).run(0, CHOOSE);
    TestClient later = open("// new\n" + TIE);
    assertThat(later.titles(1)).contains(REMOVE);
    assertThat(later.shown())
        .singleElement()
        .asString()
        .startsWith(companion + ": the text has changed");
  }

  @Test
  void aDamagedCompanionIsReportedAndKept() throws IOException {
    Files.writeString(companion, "<<<<<<< ours");
    TestClient client = open(TIE);
    assertThat(client.shown()).singleElement().asString().startsWith(companion + ":1: damaged");
    client.run(0, CHOOSE);
    assertThat(folder.resolve("A b.jsql.langbox.bak")).hasContent("<<<<<<< ours");
    assertThat(open(TIE).titles(0)).contains(REMOVE);
  }

  @Test
  void aFailedSaveIsReportedAndTheBoxStays() throws IOException {
    Files.createDirectories(companion.resolve("in the way"));
    TestClient client = open(TIE);
    client.run(0, CHOOSE);
    assertThat(client.shown())
        .last()
        .asString()
        .contains(companion + ": the boxes cannot be saved");
    assertThat(client.titles(0)).contains(REMOVE);
  }
}
