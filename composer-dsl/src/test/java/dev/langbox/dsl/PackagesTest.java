package dev.langbox.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.langbox.dsl.check.Composer;
import dev.langbox.dsl.model.Composition;
import dev.langbox.dsl.model.Embed;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.dsl.model.Model;
import dev.langbox.dsl.model.PackageModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PackagesTest {
  private static final Source LIBRARY =
      new Source(
          "Library.compose",
          """
      package lib;
      grammar Sql { Start = "a"; Value = "b"; }
      grammar Unused { Start = "a"; }
      composition Own { outer Sql; embed Sql.Value at Sql.Start; }
      """);
  private static final Source APPLICATION =
      new Source(
          "Application.compose",
          """
      package app;
      import lib.Sql;
      import lib.Unused;
      grammar Text { Start = "t"; }
      composition Second { outer Sql; embed Text.Start at Sql.Value; }
      composition First { outer Sql; }
      """);

  @Test
  void compositionsAddEntriesAndPoints() throws IOException, ComposeException {
    PackageModel report = Fixtures.model(Fixtures.source(Fixtures.everything())).packages().get(0);
    assertThat(report.name()).isEqualTo("com.acme.report");
    assertThat(report.grammars())
        .extracting(use -> use.grammar().name(), GrammarUse::entries, GrammarUse::points)
        .containsExactly(
            tuple("Dialect", List.of("Program", "Type"), List.of()),
            tuple("Query", List.of("Select"), List.of("Column")),
            tuple("Script", List.of("Program", "Type", "Expression"), List.of("Expression")));
    assertThat(report.compositions().get(0).embeds())
        .extracting(
            Embed::innerGrammar,
            Embed::innerRule,
            Embed::hostGrammar,
            Embed::hostRule,
            Embed::hint,
            Embed::hintExcludes)
        .containsExactly(
            tuple("Query", "Select", "Script", "Expression", List.of("\"SELECT\"", "Word"), false),
            tuple("Query", "Select", "Script", "Text", List.of("\"SELECT\""), false),
            tuple("Script", "Expression", "Query", "Column", List.of("Number"), true));
    assertThat(report.compositions().get(0).embeds())
        .extracting(Embed::eager)
        .containsExactly(List.of("\"SELECT\""), List.of(), List.of());
  }

  @Test
  void aLibraryGivesOnlyTheGrammarsThatAreComposed() throws ComposeException {
    List<String> asked = new ArrayList<>();
    ImportResolver imports =
        name -> {
          asked.add(name);
          return List.of(LIBRARY);
        };
    Model model = Composer.compose(List.of(APPLICATION), imports);
    assertThat(asked).containsExactly("lib");
    assertThat(model.packages()).extracting(PackageModel::name).containsExactly("app");
    PackageModel app = model.packages().get(0);
    assertThat(app.grammars())
        .extracting(use -> use.grammar().name())
        .containsExactly("Sql", "Text");
    assertThat(app.compositions()).extracting(Composition::name).containsExactly("First", "Second");
    assertThat(app.compositions().get(1).embeds())
        .extracting(Embed::hint, Embed::hintExcludes)
        .containsExactly(tuple(List.of(), true));
  }

  @Test
  void ownSourcesComeBeforeLibrariesAndEachPackageHasItsOwnPoints() throws ComposeException {
    Source stale = new Source("Stale.compose", "package lib; grammar Sql { Old = \"a\"; }");
    Model model = Composer.compose(List.of(LIBRARY, APPLICATION), name -> List.of(stale));
    assertThat(model.packages())
        .extracting(
            PackageModel::name,
            each -> each.grammars().get(0).entries(),
            each -> each.grammars().get(0).points())
        .containsExactly(
            tuple("app", List.of("Start"), List.of("Value")),
            tuple("lib", List.of("Start", "Value"), List.of("Start")));
    assertThat(Fixtures.model(APPLICATION, LIBRARY)).isEqualTo(model);
  }

  @Test
  void filesOfOnePackageSeeEachOther() throws ComposeException {
    Source user =
        Fixtures.source(
            "package lib; composition C { outer Sql; embed Unused.Start at Sql.Value; }");
    assertThat(Fixtures.model(user, LIBRARY).packages().get(0).grammars().get(0).points())
        .containsExactly("Start", "Value");
  }

  @Test
  void theWayAFileIsSavedDoesNotChangeItsModel() throws IOException, ComposeException {
    String text = Fixtures.everything();
    for (String saved :
        List.of(
            "\uFEFF" + text,
            text.replace("\n", "\r\n"),
            text.replace("\n", "\r"),
            text.replace("  ", "\t"),
            text.replace("  ", "\u00A0"),
            text.strip())) {
      assertThat(Fixtures.model(Fixtures.source(saved)))
          .usingRecursiveComparison()
          .ignoringFieldsOfTypes(Place.class)
          .isEqualTo(Fixtures.model(Fixtures.source(text)));
    }
  }
}
