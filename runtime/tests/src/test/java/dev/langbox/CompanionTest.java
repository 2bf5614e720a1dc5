package dev.langbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.langbox.LoadWarning.Cause;
import dev.langbox.document.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When a companion is written, where, and how far it is trusted. */
class CompanionTest {
  private static final String TEXT = "class B {\n  Object a = f(SELECT b, c);\n  int d = 1;\n}\n";

  @TempDir Path folder;
  private final EditorModel<?> editor = Editors.open("JavaSql", "", Policy.standard());

  private SourceFile saved() throws IOException {
    EditorModel<?> written = Editors.open("JavaSql", TEXT, Policy.manual());
    written.insertBox(TEXT.indexOf("SELECT"), TEXT.indexOf(", c"), "Sql");
    return SourceFile.empty(folder.resolve("B.java")).save(written.snapshot());
  }

  private Optional<Cause> load(SourceFile file, String text) throws IOException {
    return editor
        .load(SourceFile.read(Files.writeString(file.path(), text)))
        .map(LoadWarning::cause);
  }

  private String shown() {
    return Editors.show(editor.snapshot());
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2"})
  void anUnsealedCompanionOfEachFormatOpens(String format) throws IOException {
    SourceFile file = saved();
    assertThat(file.companionPath()).hasContent(Editors.resource("format-2/B.java.langbox"));
    String fixture = Editors.resource(format + "/B.java.langbox");

    Files.writeString(file.companionPath(), fixture.replace("\n", "\r\n\r\n"));
    assertThat(load(file, TEXT)).isEmpty();
    assertThat(shown()).contains("⟦SELECT b⟧, c");
  }

  @Test
  void anEditAwayFromTheBoxesLeavesTheCompanionAsItIs() throws IOException {
    SourceFile file = saved();
    String record = Files.readString(file.companionPath());

    assertThat(load(file, TEXT.replace("= 1", "= 2 + 3"))).isEmpty();
    assertThat(shown()).contains("⟦SELECT b⟧, c");
    assertThat(file.save(editor.snapshot()).companionPath()).hasContent(record);
  }

  @Test
  void innerTextThatWasAddedOutsideIsFound() throws IOException {
    assertThat(load(saved(), TEXT.replace("= 1", "= SELECT 1"))).contains(Cause.STALE);
    assertThat(shown()).contains("⟦SELECT b⟧, c", "⟦SELECT 1⟧");
  }

  @Test
  void aBoxWhoseTextGrewOutsideIsFoundAgainUnlessItIsPinned() throws IOException {
    SourceFile file = saved();
    String grown = TEXT.replace(", c", ", c FROM t");
    assertThat(load(file, grown)).contains(Cause.STALE);
    assertThat(shown()).contains("⟦SELECT b⟧, c FROM t");

    Path companion = file.companionPath();
    Files.writeString(companion, Files.readString(companion).replace("pinned", "committed"));
    assertThat(load(file, grown)).contains(Cause.STALE);
    assertThat(shown()).contains("⟦SELECT b, c FROM t⟧");
  }

  @Test
  void aPinSurvivesAChangeToTheBoxRoundIt() throws IOException {
    String text = "print SELECT a, limit, b FROM t;\n";
    EditorModel<?> report = Editors.open("Report", text, Policy.standard());
    report.insertBox(text.indexOf("limit"), text.indexOf(", b"), "Script");
    SourceFile file = SourceFile.empty(folder.resolve("r")).save(report.snapshot());

    report.load(SourceFile.of(file.path(), text.replace("FROM t", "FROM u WHERE c")));

    assertThat(Editors.show(report.snapshot())).contains("⟦SELECT a, ⟦limit⟧, b FROM u WHERE c⟧");
    assertThat(report.snapshot().boxes().get(0).boxes().get(0).isPinned()).isTrue();
  }

  @Test
  void aStringIsRecordedOnlyIfOpeningWouldBoxIt() throws IOException {
    SourceFile file = SourceFile.empty(folder.resolve("C.java"));
    String text = "class C { String s = \"SELECT a FROM t\"; }";
    file.save(
        Editors.open("JavaSqlStrings", text.replace("SELECT", "no"), Policy.manual()).snapshot());
    assertThat(file.companionPath()).doesNotExist();

    file.save(Editors.open("JavaSqlStrings", text, Policy.manual()).snapshot());
    EditorModel<?> reopened = Editors.open("JavaSqlStrings", "", Policy.standard());
    assertThat(reopened.load(SourceFile.read(file.path()))).isEmpty();
    assertThat(reopened.snapshot().boxes()).isEmpty();
  }

  @Test
  void aRecordedStringSpreadsOverItsConcatenationFromTheFirstPieceAndElseStaysAlone()
      throws IOException {
    String text =
        "class C { S a = \"SELECT 1 \" + b + \" LIMIT 1\", c = \"Run \" + \"SELECT 2\"; }";
    EditorModel<?> unjoined = Editors.open("JavaUncheckedStrings", text, Policy.standard());
    unjoined.commitBox(unjoined.snapshot().boxes().get(0));
    unjoined.commitBox(unjoined.snapshot().boxes().get(1));
    SourceFile file = SourceFile.empty(folder.resolve("C.java")).save(unjoined.snapshot());
    EditorModel<?> joined = Editors.open("JavaSqlStrings", "", Policy.standard());

    joined.load(SourceFile.read(file.path()));

    assertThat(joined.snapshot().boxes()).hasSize(2).allMatch(Box::isPinned);
    assertThat(Editors.show(joined.snapshot())).contains("LIMIT 1⟧", "\"Run \" + \"⟦SELECT 2⟧\"");

    joined.moveCaret(text.indexOf('2'));
    joined.type("1 + ");
    joined.replace(text.indexOf("Run"), text.indexOf("Run"), "Now ");
    assertThat(Editors.show(joined.snapshot())).contains("\"Now Run \" + \"⟦SELECT 1 + 2⟧\"");
    assertThat(joined.snapshot().errors()).isEmpty();
  }

  @Test
  void aNewerCompanionThatIsOverwrittenIsKept() throws IOException {
    SourceFile file = saved();
    Files.writeString(file.companionPath(), "langbox 7\n");
    assertThat(load(file, TEXT)).contains(Cause.NEWER_FORMAT);

    file.overwriting().save(editor.snapshot());
    assertThat(folder.resolve("B.java.langbox.bak")).hasContent("langbox 7\n");
  }

  @Test
  void aLinkStaysALinkAndSharesItsTargetsCompanion() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("B.java"));
    SourceFile.empty(link).save(editor.snapshot());
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("B.java")).isEmptyFile();

    assertThat(saved().companionPath()).isEqualTo(SourceFile.read(link).companionPath());
  }

  @Test
  void aNameWithNoRoomForTheSuffixServesATextWithNoBoxes() throws IOException {
    SourceFile file = SourceFile.empty(folder.resolve("n".repeat(250))).save(editor.snapshot());
    assertThat(load(file, "class A {}")).isEmpty();
  }

  @Test
  void aFailedSaveNamesTheFileAndTheCause() {
    Path path = folder.resolve("none/B.java");
    assertThatThrownBy(() -> SourceFile.empty(path).save(editor.snapshot()))
        .hasMessage(path + ": cannot be saved: its folder does not exist");
  }

  @Test
  void theLimitCountsCharactersAndNotBytes() throws IOException {
    String text = "é".repeat(Limits.MAX_LENGTH / 2 + 1);
    assertThat(SourceFile.read(Files.writeString(folder.resolve("long"), text)).text())
        .hasSameSizeAs(text);
  }
}
