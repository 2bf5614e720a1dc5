package dev.langbox.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.dsl.ComposeException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Generates case files in a JVM of its own, for what only a JVM's options can set. */
final class OtherJvm {
  /** Only there so that a hang cannot block the build. */
  private static final int PATIENCE_MINUTES = 10;

  private OtherJvm() {}

  /** Returns the {@link #summary} of each case. */
  static List<String> run(Path folder, List<String> options, List<String> cases)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), OtherJvm.class.getName()));
    for (int i = 0; i < cases.size(); i++) {
      command.add(Files.writeString(folder.resolve(i + ".txt"), cases.get(i)).toString());
    }
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(log, StandardCharsets.ISO_8859_1)).isZero();
    List<String> summaries = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      summaries.add(Files.readString(folder.resolve(i + ".txt.out")));
    }
    return summaries;
  }

  public static void main(String[] files) throws IOException {
    for (String file : files) {
      Files.writeString(Path.of(file + ".out"), summary(Files.readString(Path.of(file))));
    }
  }

  /** Returns a case's errors, or else the path and the bytes of each of its files. */
  static String summary(String input) {
    try {
      return CaseFile.of(input).generate().files().stream()
          .map(file -> file.path() + " " + new String(file.bytes(), StandardCharsets.ISO_8859_1))
          .collect(Collectors.joining("\n"));
    } catch (ComposeException e) {
      return e.getMessage();
    }
  }
}
