package dev.langbox.generator.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.langbox.EditorModel;
import dev.langbox.Node;
import dev.langbox.SourceFile;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.generator.build.ComposeFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubjectTest {
  private static final String COMPOSE =
      """
      package demo;
      grammar List { skip Space = /\\s+/; Items = (Item ";")*; Item = "none"; }
      grammar Tea { skip Space = / +/; Order = "one" ("tea" | "cup"); }
      grammar Coffee { skip Space = / +/; Order = "one" ("coffee" | "cup"); }
      composition Menu {
        outer List;
        embed Tea.Order at List.Item;
        embed Coffee.Order at List.Item;
      }
      """;

  @TempDir Path root;
  private Subject menu;

  @BeforeEach
  void load() throws Exception {
    Files.writeString(root.resolve("Menu.compose"), COMPOSE);
    menu = new Workbench(new ComposeFiles(List.of(root), List.of())).select(null, null);
  }

  @Test
  void boxesAreFoundInASoundFile() throws Exception {
    SourceFile file = file("one tea;\r\none coffee;");
    assertThat(Findings.of(menu, file).diagnostics()).isEmpty();
    assertThat(Findings.of(menu, file).boxes())
        .containsOnly(
            entry(new Findings.BoxKind("Tea", "Order"), 1),
            entry(new Findings.BoxKind("Coffee", "Order"), 1));
    assertThat(new Outline(menu.read(file, Assertions::fail)).of(Aspect.BOXES))
        .containsExactly("1:1 Tea \"one tea\"", "2:1 Coffee \"one coffee\"");
  }

  @Test
  void anErrorHasItsFileLineAndColumn() throws Exception {
    assertThat(
            Diagnostic.render(Findings.of(menu, file("\uFEFFnone;\r\n  none ? ;")).diagnostics()))
        .contains("day.menu:[2,8] error:");
  }

  @Test
  void aTieIsAnErrorUntilAChoiceIsSaved() throws Exception {
    SourceFile file = file("none;\none cup;");
    assertThat(Diagnostic.render(Findings.of(menu, file).diagnostics()))
        .contains("day.menu:[2,1] error:", "Tea", "Coffee");

    EditorModel<Node> editor = menu.open(file.text());
    editor.apply(editor.snapshot().choices().get(0));
    file.save(editor.snapshot());
    assertThat(Findings.of(menu, SourceFile.read(file.path())).diagnostics()).isEmpty();
  }

  private SourceFile file(String text) throws Exception {
    return SourceFile.read(Files.writeString(root.resolve("day.menu"), text));
  }
}
