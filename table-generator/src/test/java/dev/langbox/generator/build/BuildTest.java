package dev.langbox.generator.build;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.langbox.dsl.ComposeException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTest {
  private static final String LIBRARY_FILE = "library/META-INF/langbox/lib/Order.compose";
  private static final String LIBRARY = "package lib; grammar Order { Drink = \"tea\"; }";
  private static final String OWN =
      """
      package app;
      import lib.Order;
      grammar Note {
        skip Space = / +/;  // déjà vu
        token Title = /[İI]+/i;
        Line = "café" côté:Item Title?;
        Item = "milk";
      }
      composition Notes { outer Note; embed Order.Drink at Note.Item; }
      """;

  @TempDir Path root;

  @BeforeEach
  void writeSources() throws IOException {
    write(LIBRARY_FILE, LIBRARY);
    write("compose/Notes.compose", OWN);
  }

  @Test
  void anUnchangedBuildGeneratesNothingAndTouchesNoFile() throws Exception {
    assertThat(build().run().written()).isEqualTo(6);
    FileTime old = FileTime.fromMillis(1_000_000);
    for (Path file : SourceTree.find(root, "").values()) {
      Files.setLastModifiedTime(file, old);
    }

    assertThat(build().run()).isEqualTo(new Build.Result(1, true, 0, 6, 0, List.of()));
    assertThat(SourceTree.find(root, "").values())
        .allSatisfy(file -> assertThat(Files.getLastModifiedTime(file)).isEqualTo(old));
  }

  @Test
  void anEditedImportIsGeneratedAgain() throws Exception {
    build().run();
    write(LIBRARY_FILE, LIBRARY.replace("\"tea\";", "Tea; Tea = \"tea\";"));
    assertThat(build().run().upToDate()).isFalse();
    assertThat(root.resolve("out/java/app/Order.java")).content().contains("class Tea");
  }

  @Test
  void anotherGeneratorRunsAgain() throws Exception {
    build().run("1.0");
    assertThat(build().run("1.1").upToDate()).isFalse();
    assertThat(build().run("1.1").upToDate()).isTrue();
  }

  @Test
  void outputThatWasChangedOrDeletedIsRestored() throws Exception {
    build().run();
    Map<String, String> sound = output("out");
    write("out/java/app/Note.java", "edited");
    Files.delete(root.resolve("out/resources/app/Note.tables"));
    assertThat(build().run().written()).isEqualTo(2);
    assertThat(output("out")).isEqualTo(sound);
  }

  @Test
  void aDamagedStampIsPassedOver() throws Exception {
    build().run();
    write("out/state/stamp", Files.readString(root.resolve("out/state/stamp")) + "\n7 x");
    assertThat(build().run()).isEqualTo(new Build.Result(1, false, 0, 6, 0, List.of()));
  }

  @Test
  void aBuildThatIsUpToDateStillWarns() throws Exception {
    write("compose/Z.compose", "package z; grammar Z { Used = \"a\"; Forgotten = \"a\"; }");
    Build.Result first = build().run();
    Build.Result second = build().run();
    assertThat(second.upToDate()).isTrue();
    assertThat(second.warnings()).isNotEmpty().isEqualTo(first.warnings());
  }

  @Test
  void aMistakeFailsEachTimeAndLeavesTheOutput() throws Exception {
    build().run();
    Map<String, String> sound = output("out");
    Files.delete(root.resolve(LIBRARY_FILE));
    assertThatThrownBy(build()::run).isInstanceOf(ComposeException.class);
    assertThatThrownBy(build()::run).hasMessageContaining("no grammar 'Order'");
    assertThat(output("out")).isEqualTo(sound);
  }

  @Test
  void aClassThatADependencyHasIsRefused() throws Exception {
    write("library/lib/Order.class", "");
    write("compose/Order.compose", LIBRARY);
    assertThatThrownBy(build()::run)
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("lib.Order", "library", "a package of their own");
  }

  @Test
  void howAFileWasSavedMakesNoDifference() throws Exception {
    build().run();
    List<byte[]> forms =
        List.of(
            ("\uFEFF" + OWN).getBytes(UTF_8),
            ("\uFEFF" + OWN.replace("\n", "\r\n")).getBytes(UTF_16LE),
            ("\uFEFF" + OWN).getBytes(UTF_16BE),
            OWN.replace('\n', '\r').getBytes(UTF_8));
    for (int i = 0; i < forms.size(); i++) {
      Path folder = Files.createDirectories(root.resolve("my grammars " + i));
      Files.write(folder.resolve("Notes.compose"), forms.get(i));
      build(folder, "out " + i).run();
      assertThat(output("out " + i)).isEqualTo(output("out"));
    }
  }

  @Test
  void buildsOnSeveralThreadsAgree() throws Exception {
    build().run();
    List<Callable<Map<String, String>>> builds = new ArrayList<>();
    for (String name : List.of("a", "b", "c", "d")) {
      builds.add(
          () -> {
            build(root.resolve("compose"), name).run();
            return output(name);
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(builds.size());
    try {
      for (Future<Map<String, String>> output : threads.invokeAll(builds)) {
        assertThat(output.get()).isEqualTo(output("out"));
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void theCommandGivesTheSameBytesOnATurkishWindows() throws Exception {
    build().run();
    Process command =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dfile.encoding=windows-1252",
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Dline.separator=\r\n",
                "-cp",
                System.getProperty("java.class.path"),
                "dev.langbox.generator.cli.Main",
                "compose",
                "other",
                "library")
            .directory(root.toFile())
            .redirectErrorStream(true)
            .start();
    String printed = new String(command.getInputStream().readAllBytes(), UTF_8);
    assertThat(command.waitFor()).as(printed).isZero();
    assertThat(output("other")).isEqualTo(output("out"));
  }

  @Test
  void outputBelowTheSourcesIsRefused() {
    assertThatThrownBy(build(root.resolve("compose"), "compose/out")::run)
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("choose a folder outside");
    assertThat(root.resolve("compose/out")).doesNotExist();
  }

  @Test
  void anUndecodableLibraryIsOneMistakeForAsLongAsItIsImported() throws Exception {
    build().run();
    Files.write(root.resolve(LIBRARY_FILE), new byte[] {'x', -1});
    assertThatThrownBy(build()::run)
        .isInstanceOfSatisfying(
            ComposeException.class,
            e ->
                assertThat(e.diagnostics()).singleElement().asString().contains("not valid UTF-8"));
    write("compose/Notes.compose", "package app; grammar Note { Item = \"milk\"; }");
    assertThat(build().run().upToDate()).isFalse();
  }

  private Build build() {
    return build(root.resolve("compose"), "out");
  }

  private Build build(Path composeFolder, String output) {
    Path out = root.resolve(output);
    return new Build(
        composeFolder,
        ImportPath.of(List.of(root.resolve("library"))),
        out.resolve("java"),
        out.resolve("resources"),
        Optional.empty(),
        out.resolve("state"));
  }

  private Map<String, String> output(String folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (Map.Entry<String, Path> file : SourceTree.find(root.resolve(folder), "").entrySet()) {
      if (!file.getKey().startsWith("state/")) {
        files.put(file.getKey(), HexFormat.of().formatHex(Files.readAllBytes(file.getValue())));
      }
    }
    return files;
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(root.resolve(path).getParent());
    Files.writeString(root.resolve(path), text);
  }
}
