package dev.langbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.langbox.file.Disk;
import dev.langbox.grammars.JavaSqlEditor;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A save loses nobody's work, and says truly what it did. */
class SafeSaveTest {
  private static final String THEIRS = "class Theirs {}";

  @TempDir Path folder;
  private Path path;
  private Path companion;
  private SourceFile file;

  @BeforeEach
  void read() throws IOException {
    path = folder.resolve("A.java");
    companion = SourceFile.empty(path).save(version(0)).companionPath();
    file = SourceFile.read(path);
  }

  /** Each version has another text and another companion, all of one size. */
  private static Snapshot<?> version(int number) {
    return JavaSqlEditor.open("class A { int a = SELECT " + number + "; }").snapshot();
  }

  private void assertRefused(SourceFile saved, Path... changed) {
    assertThatThrownBy(() -> saved.save(version(9)))
        .isInstanceOfSatisfying(
            FileChangedException.class, e -> assertThat(e.paths()).containsExactly(changed));
    assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith(".tmp"));
  }

  @Test
  void appendedTextStays() throws IOException {
    String record = Files.readString(companion);
    assertThat(file.changedOnDisk()).isEmpty();
    Files.writeString(path, THEIRS, StandardOpenOption.APPEND);

    assertThat(file.changedOnDisk()).containsExactly(path);
    assertThatThrownBy(() -> file.save(version(1)))
        .hasMessage(path + ": not saved, as another program has changed A.java");
    assertRefused(file.at(path), path);
    assertThat(path).hasContent(version(0).text() + THEIRS);
    assertThat(companion).hasContent(record);
  }

  @Test
  void bytesDecideAndNotDatesOrSizes() throws IOException {
    FileTime date = Files.getLastModifiedTime(path);
    Files.setLastModifiedTime(Files.writeString(path, version(1).text()), date);
    assertRefused(file, path);

    Files.setLastModifiedTime(Files.writeString(path, version(0).text()), FileTime.fromMillis(0));
    assertThat(file.save(version(2)).path()).hasContent(version(2).text());
  }

  @Test
  void aChangedCompanionIsNeitherReplacedNorDeleted() throws IOException {
    SourceFile held = SourceFile.of(path, file.text());
    SourceFile.read(path).saveCompanion(version(1));
    String theirs = Files.readString(companion);

    assertRefused(file, companion);
    assertThatThrownBy(() -> held.saveCompanion(JavaSqlEditor.open("").snapshot()))
        .isInstanceOf(FileChangedException.class);
    assertThat(companion).hasContent(theirs);
    assertThat(path).hasContent(version(0).text());
  }

  @Test
  void deletingAndMakingAreChanges() throws IOException {
    Files.delete(path);
    Files.delete(companion);
    assertRefused(file, path, companion);

    SourceFile fresh = SourceFile.empty(path);
    Files.writeString(path, THEIRS);
    assertRefused(fresh, path);
  }

  @Test
  void aChangeWhileTheTemporaryFilesAreWrittenIsSeen() {
    Disk slow =
        new Disk() {
          @Override
          public void create(Path temporary, byte[] bytes, Set<PosixFilePermission> permissions)
              throws IOException {
            REAL.create(temporary, bytes, permissions);
            Files.writeString(path, THEIRS);
          }
        };
    assertThatThrownBy(() -> file.save(version(1), slow)).isInstanceOf(FileChangedException.class);
    assertThat(path).hasContent(THEIRS);
  }

  @Test
  void aProgramsOwnSavesAreNoChange() throws IOException {
    SourceFile returned = file.save(version(1));
    file.save(version(2));
    returned.save(version(3));
    file.save(version(4));
    assertThat(path).hasContent(version(4).text());

    Files.writeString(path, version(0).text());
    assertRefused(file, path);
  }

  @Test
  void aChangeThatTheSaveWouldMakeIsNoObstacle() throws IOException {
    SourceFile.read(path).save(version(1));
    assertThat(file.save(version(1)).changedOnDisk()).isEmpty();
  }

  @Test
  void overwritingCoversOnlyTheChangeBeforeIt() throws IOException {
    Files.writeString(path, THEIRS);
    SourceFile overwriting = file.overwriting();
    assertRefused(file, path);
    Files.writeString(path, THEIRS + THEIRS);
    assertRefused(overwriting, path);

    file.overwriting().save(version(1));
    file.save(version(2));
    assertThat(path).hasContent(version(2).text());
  }

  @Test
  void aNewFileOrACopyReplacesWhatWasThereBeforeIt() throws IOException {
    SourceFile.empty(path).save(version(1));
    Path copy = Files.writeString(folder.resolve("B.java"), THEIRS);
    file.at(copy).save(version(2));
    assertThat(path).hasContent(version(1).text());
    assertThat(copy).hasContent(version(2).text());
  }

  @Test
  void theProgramThatHoldsTheTextMayWriteIt() throws IOException {
    Files.writeString(path, version(1).text());
    SourceFile saved = file.saveCompanion(version(1));
    assertRefused(file, path);
    assertThat(saved.save(version(2)).path()).hasContent(version(2).text());
  }

  @Test
  void aSaveThatFailedHalfwaySaysSoAndCanBeRepeated() throws IOException {
    Disk failing =
        new Disk() {
          @Override
          public void rename(Path from, Path to) throws IOException {
            if (to.equals(companion)) {
              throw new IOException("Input/output error");
            }
            REAL.rename(from, to);
          }
        };
    assertThatThrownBy(() -> file.save(version(1), failing))
        .hasMessage(path + ": was saved, but its boxes were not: Input/output error");
    assertThat(file.save(version(2)).path()).hasContent(version(2).text());
  }

  @Test
  void theFolderIsSyncedAfterEachRenameAndDeletion() throws IOException {
    List<String> seen = new ArrayList<>();
    Disk watched =
        new Disk() {
          @Override
          public void syncFolderOf(Path changed) {
            seen.add(changed.getFileName() + " " + changed.toFile().length());
          }
        };
    file.save(JavaSqlEditor.open(THEIRS).snapshot(), watched);
    assertThat(seen).containsExactly("A.java " + THEIRS.length(), "A.java.langbox 0");
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @CsvSource({"rwxr-xr-x,rw-r--r--", "r--r-----,rw-r-----", "rw-------,rw-------"})
  void aNewCompanionIsAsPrivateAsItsTextButWritableAndNoProgram(String ofText, String expected)
      throws IOException {
    Files.delete(companion);
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(ofText));
    SourceFile.read(path).saveCompanion(version(0));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(companion)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @CsvSource({"n,246", "n,247", "n,249", "n,254", "%C3%B1,125"})
  void longNamesHaveCompanionsAndBackupsOfTheirOwn(String letter, int count) throws IOException {
    Path one = Path.of(URI.create(folder.toUri() + letter.repeat(count) + "1"));
    Path other = Path.of(URI.create(folder.toUri() + letter.repeat(count) + "2"));
    Path record = SourceFile.empty(one).save(version(1)).companionPath();
    SourceFile.empty(other).save(version(2));
    assertThat(record).content().contains("SELECT 1");

    Files.writeString(record, "damaged");
    assertThat(JavaSqlEditor.open("").load(SourceFile.read(one))).isPresent();
    SourceFile.read(one).save(version(3));
    assertThat(folder).isDirectoryContaining("glob:**.bak");
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @ValueSource(booleans = {false, true})
  void aCompanionThatCannotBeWrittenLeavesTheTextAlone(boolean isFolder) throws IOException {
    Files.delete(companion);
    if (isFolder) {
      Files.createDirectory(companion);
    } else {
      Files.createSymbolicLink(companion, Path.of("n".repeat(300)));
    }
    assertThatThrownBy(() -> SourceFile.read(path).save(version(1)))
        .hasMessageStartingWith(path + ": cannot be saved: ");
    assertThat(path).hasContent(version(0).text());
  }
}
