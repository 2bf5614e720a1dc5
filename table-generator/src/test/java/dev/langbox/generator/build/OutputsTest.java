package dev.langbox.generator.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.langbox.generator.GeneratedFile.Kind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  private static final OutputFile SOURCE = file(Kind.SOURCE, "a/b/G.java", "class");
  private static final OutputFile TABLES = file(Kind.RESOURCE, "a/b/G.tables", "tables");

  @TempDir Path root;

  @Test
  void writesOnlyWhatDiffersFromTheDisk() throws IOException {
    assertThat(update(SOURCE, TABLES)).isEqualTo(new Outputs.Changes(2, 0, 0));
    FileTime old = FileTime.fromMillis(1_000_000);
    Files.setLastModifiedTime(root.resolve("java/a/b/G.java"), old);
    Files.writeString(root.resolve("resources/a/b/G.tables"), "TABLES");

    assertThat(update(SOURCE, TABLES)).isEqualTo(new Outputs.Changes(1, 1, 0));
    assertThat(Files.getLastModifiedTime(root.resolve("java/a/b/G.java"))).isEqualTo(old);
    assertThat(root.resolve("resources/a/b/G.tables")).hasContent("tables");
  }

  @Test
  void deletesItsStaleFilesAndWhatWasBuiltFromThemAndNothingElse() throws IOException {
    update(SOURCE, TABLES);
    touch("classes/a/b/G.class", "classes/a/b/G$Rule$Box.class", "classes/a/b/G.tables");
    touch("classes/a/b/G2.class", "classes/a/b/G.properties", "java/a/b/Mine.java");

    assertThat(update()).isEqualTo(new Outputs.Changes(0, 0, 2));
    assertThat(files())
        .containsExactlyInAnyOrder(
            "classes/a/b/G2.class", "classes/a/b/G.properties", "java/a/b/Mine.java", "ledger");
    assertThat(root.resolve("resources")).isEmptyDirectory();
  }

  @Test
  void aChangedSourceLosesItsOldClassesAndAnUnchangedOneKeepsThem() throws IOException {
    update(SOURCE);
    touch("classes/a/b/G$Old.class");
    update(SOURCE);
    assertThat(root.resolve("classes/a/b/G$Old.class")).exists();
    update(file(Kind.SOURCE, SOURCE.path(), "changed"));
    assertThat(root.resolve("classes/a/b/G$Old.class")).doesNotExist();
  }

  @Test
  void aDamagedLedgerDeletesNothing() throws IOException {
    touch("Mine.java", "java/Kept.java");
    Files.writeString(
        root.resolve("ledger"),
        "SOURCE ../Mine.java\nSOURCE " + root.resolve("Mine.java") + "\nSOU\nSOURCE \0é\nKept.java",
        StandardCharsets.ISO_8859_1);
    assertThat(update(TABLES)).isEqualTo(new Outputs.Changes(1, 0, 0));
    assertThat(files()).contains("Mine.java", "java/Kept.java");
  }

  @Test
  void aNameThatThePlatformRefusesChangesNothingAndPointsAtTheLocale() throws IOException {
    update(SOURCE);
    // No encoding has half a surrogate pair, as ASCII has no accent. NUL is for the other
    // platforms.
    OutputFile unnameable = file(Kind.SOURCE, "\uD800\0.java", "");
    assertThatThrownBy(() -> update(TABLES, unnameable))
        .isInstanceOfSatisfying(
            InvalidPathException.class,
            failure -> assertThat(UsageException.of(failure)).hasMessageContaining("UTF-8 locale"));
    assertThat(files()).containsExactlyInAnyOrder("java/a/b/G.java", "ledger");
  }

  private Outputs.Changes update(OutputFile... files) throws IOException {
    return new Outputs(
            root.resolve("java"),
            root.resolve("resources"),
            Optional.of(root.resolve("classes")),
            root.resolve("ledger"))
        .update(List.of(files));
  }

  private void touch(String... paths) throws IOException {
    for (String path : paths) {
      Files.createDirectories(root.resolve(path).getParent());
      Files.createFile(root.resolve(path));
    }
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString().replace('\\', '/'))
          .toList();
    }
  }

  private static OutputFile file(Kind kind, String path, String text) {
    return new OutputFile(kind, path, text.getBytes(StandardCharsets.UTF_8));
  }
}
