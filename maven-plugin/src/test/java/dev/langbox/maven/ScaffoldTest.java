package dev.langbox.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.langbox.generator.build.ComposeFiles;
import dev.langbox.generator.build.UsageException;
import dev.langbox.generator.workbench.Cases;
import dev.langbox.generator.workbench.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class ScaffoldTest {
  @TempDir Path root;

  @Test
  void theProjectPassesItsOwnCases() throws Exception {
    new Scaffold(root, "com.acme.shop", "Orders", "1.2").write();
    Workbench workbench = new Workbench(new ComposeFiles(List.of(root), List.of()));
    Cases cases = Cases.run(workbench, root.resolve("src/test/compose/Orders.cases"));
    assertThat(cases.count()).isEqualTo(2);
    assertThat(cases.differences()).isEmpty();
    assertThat(root.resolve("src/main/java/com/acme/shop/Main.java"))
        .content()
        .contains("package com.acme.shop;", "OrdersEditor.open");
  }

  @Test
  void whatTheUserWroteStaysText() throws Exception {
    Path folder = root.resolve("R&D ${name} #end $version");
    new Scaffold(folder, "com.acme", "Orders", "1<&").write();
    assertThat(folder.resolve("README.md")).content().startsWith("# R&D ${name} #end $version\n");
    Document pom =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("pom.xml").toFile());
    assertThat(textOf(pom, "artifactId")).isEqualTo("r-d-name-end-version");
    assertThat(textOf(pom, "langbox.version")).isEqualTo("1<&");
  }

  @Test
  void aFolderWithFilesIsLeftAlone() throws Exception {
    Path pom = Files.writeString(root.resolve("pom.xml"), "mine");
    assertThatThrownBy(new Scaffold(root, "a", "B", "1")::write)
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("is not empty: it holds pom.xml");
    assertThatThrownBy(new Scaffold(pom, "a", "B", "1")::write).hasMessageContaining("is a file");
    assertThat(root.toFile().list()).containsExactly("pom.xml");
    assertThat(pom).hasContent("mine");
  }

  @Test
  void aFreshCloneKeepsItsHiddenFiles() throws Exception {
    Files.createDirectory(root.resolve(".git"));
    Path ignored = Files.writeString(root.resolve(".gitignore"), "mine");
    new Scaffold(root, "a", "B", "1").write();
    assertThat(root.resolve("pom.xml")).exists();
    assertThat(ignored).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({
    "com.my-firm, Orders, langbox.package must be",
    "com.class, Orders, langbox.package must be",
    "java.shop, Orders, langbox.package must be",
    "com.acme, my orders, langbox.name must be",
    "com.acme, ../Orders, langbox.name must be",
    "com.acme, Cost$, Cannot use the package"
  })
  void aBadNameWritesNothing(String packageName, String name, String cause) {
    assertThatThrownBy(new Scaffold(root.resolve("new"), packageName, name, "1")::write)
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(cause);
    assertThat(root).isEmptyDirectory();
  }

  private static String textOf(Document pom, String element) {
    return pom.getElementsByTagName(element).item(0).getTextContent();
  }
}
