package dev.langbox.generator.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Source;
import dev.langbox.dsl.check.Composer;
import dev.langbox.generator.GeneratedFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackedSourcesTest {
  @TempDir Path root;

  @Test
  void aSourceIsPackedUnderThePackageThatItDeclares() {
    Source source =
        new Source("f", "// package no;\n/* ; */package/**/com . acme// ;\n;grammar G {}");
    assertThat(PackedSources.pack("any/G.compose", source).path())
        .isEqualTo("META-INF/langbox/com.acme/any/G.compose");
  }

  @Test
  void aNoBreakSpaceIsNoPartOfThePackage() {
    assertThat(packed("G.compose", "package\u00A0com.acme;").path())
        .isEqualTo("META-INF/langbox/com.acme/G.compose");
  }

  @Test
  void importsComeFromJarsAndFoldersAndTheFirstOfANameWins() throws IOException, ComposeException {
    Path folder = root.resolve("classes");
    OutputFile first = packed("A.compose", "package a; // first");
    Files.createDirectories(folder.resolve(first.path()).getParent());
    Files.write(folder.resolve(first.path()), first.bytes());
    Path jar =
        jar(
            packed("A.compose", "package a; // hidden"),
            packed("deep/B.compose", "package a; // é"),
            packed("C.compose", "package a.b;"));
    Path library = Files.writeString(root.resolve("native.so"), "no archive");

    PackedSources imports =
        new PackedSources(ImportPath.of(List.of(root.resolve("gone"), library, folder, jar)));
    assertThat(imports.sourcesOf("a"))
        .map(Source::text)
        .containsExactly("package a; // first", "package a; // é");
    assertThat(imports.sourcesOf("a.b"))
        .map(Source::name)
        .containsExactly(jar + "!/META-INF/langbox/a.b/C.compose");
    assertThat(imports.sourcesOf("other")).isEmpty();
  }

  @Test
  void aSourceFolderAnswersByDeclaredPackageAndBeforeTheClassPath() throws Exception {
    Path folder = Files.createDirectory(root.resolve("compose"));
    Files.writeString(folder.resolve("A.compose"), "package a; // edited");
    Files.writeString(folder.resolve("B.compose"), "package b;");
    Path jar = jar(packed("A.compose", "package a; // old"), packed("C.compose", "package a;"));
    assertThat(new PackedSources(new ImportPath(List.of(folder), List.of(jar))).sourcesOf("a"))
        .map(Source::text)
        .containsExactly("package a; // edited", "package a;");
  }

  @Test
  void aMistakeInThePackageOfAnUnpackedImportIsShownWhereItIs() throws Exception {
    Path folder = Files.createDirectory(root.resolve("compose"));
    Files.writeString(folder.resolve("A.compose"), "pakage a; grammar A { S = \"a\"; }");
    Source importer = new Source("B.compose", "package b; import a.A; grammar B extends A {}");
    PackedSources imports = new PackedSources(new ImportPath(List.of(folder), List.of()));
    assertThatThrownBy(() -> Composer.compose(List.of(importer), imports))
        .hasMessageContaining("A.compose:[1,1]");
  }

  @Test
  void aTypeIsFoundBeforeItIsCompiled() throws IOException {
    Files.writeString(Files.createDirectory(root.resolve("a")).resolve("A.java"), "");
    PackedSources imports = new PackedSources(ImportPath.of(List.of(root)));
    assertThat(imports.holderOf("a/A")).contains(root);
    assertThat(imports.holderOf("a/B")).isEmpty();
  }

  @Test
  void aDamagedJarIsNamed() throws IOException {
    Path jar = Files.writeString(root.resolve("damaged.jar"), "no archive");
    assertThatThrownBy(() -> new PackedSources(ImportPath.of(List.of(jar))).sourcesOf("a"))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("damaged.jar");
  }

  @Test
  void anUndecodableImportIsPlacedInItsJar() throws IOException {
    String path = "META-INF/langbox/a/A.compose";
    Path jar = jar(new OutputFile(GeneratedFile.Kind.RESOURCE, path, new byte[] {'x', -1}));
    assertThatThrownBy(() -> new PackedSources(ImportPath.of(List.of(jar))).sourcesOf("a"))
        .isInstanceOf(ComposeException.class)
        .hasMessageContaining("library.jar!/" + path + ":[1,2]");
  }

  private static OutputFile packed(String path, String text) {
    return PackedSources.pack(path, new Source(path, text));
  }

  private Path jar(OutputFile... files) throws IOException {
    Path jar = root.resolve("library.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (OutputFile file : files) {
        out.putNextEntry(new ZipEntry(file.path()));
        out.write(file.bytes());
      }
    }
    return jar;
  }
}
