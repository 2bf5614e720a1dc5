package dev.langbox.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.ImportResolver;
import dev.langbox.dsl.Source;
import java.util.List;
import org.junit.jupiter.api.Test;

class GeneratorTest {
  private static final Source HOST =
      new Source(
          "Host.compose",
          """
          package a.host;
          import b.Guest;
          grammar Host { Start = "(" Slot ")"; Slot = "x"; }
          composition Both { outer Host; embed Guest.Start at Host.Slot; }
          """);
  private static final Source GUEST =
      new Source("Guest.compose", "package b; grammar Guest { Start = \"y\"; }");

  @Test
  void anImportedGrammarIsGeneratedInTheImportersPackage() throws ComposeException {
    assertThat(
            Generator.generate(List.of(HOST), name -> name.equals("b") ? List.of(GUEST) : List.of())
                .files())
        .map(file -> file.kind() + " " + file.path())
        .containsExactly(
            "SOURCE a/host/BothEditor.java",
            "SOURCE a/host/Guest.java",
            "RESOURCE a/host/Guest.tables",
            "SOURCE a/host/Host.java",
            "RESOURCE a/host/Host.tables");
  }

  @Test
  void theBytesDependOnNeitherTheOrderNorTheNamesOfSources() throws ComposeException {
    List<Source> moved = List.of(new Source("/x/1", GUEST.text()), new Source("/y/2", HOST.text()));
    assertThat(Generator.generate(moved, ImportResolver.NONE).files())
        .hasSize(7)
        .isEqualTo(Generator.generate(List.of(HOST, GUEST), ImportResolver.NONE).files());
  }

  @Test
  void eachGrammarsConflictIsReportedOnce() {
    Source guest =
        new Source("Guest.compose", "package b; grammar Guest { Start = \"y\" | Start Start; }");
    Source other =
        new Source("Other.compose", "package c; grammar Other { Start = \"y\" | Start Start; }");
    assertThatThrownBy(() -> Generator.generate(List.of(HOST, guest, other), ImportResolver.NONE))
        .isInstanceOfSatisfying(
            ComposeException.class,
            e ->
                assertThat(e.diagnostics())
                    .map(diagnostic -> diagnostic.place().source().name())
                    .containsExactly("Guest.compose", "Other.compose"));
  }
}
