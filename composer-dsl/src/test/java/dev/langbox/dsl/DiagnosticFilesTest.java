package dev.langbox.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.langbox.dsl.check.Composer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs each file under {@code diagnostics}. A file has sections headed {@code --- source NAME} or
 * {@code --- library NAME}, then {@code --- expected} and the exact message. With {@code
 * -Dlangbox.update}, the expected part is written anew, for review in a diff.
 */
class DiagnosticFilesTest {
  @TestFactory
  List<DynamicTest> cases() throws IOException {
    Path root = Fixtures.RESOURCES.resolve("diagnostics");
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .sorted()
          .map(file -> DynamicTest.dynamicTest(root.relativize(file).toString(), () -> run(file)))
          .toList();
    }
  }

  private static void run(Path file) throws IOException {
    String[] halves = Files.readString(file).split("--- expected\n", 2);
    if (Boolean.getBoolean("langbox.update")) {
      halves[1] = message(halves[0]) + "\n";
      Files.writeString(file, halves[0] + "--- expected\n" + halves[1]);
    }
    assertThat(message(halves[0]) + "\n").as("%s", file).isEqualTo(halves[1]);
    assertThat(message(halves[0].replace("\n", "\r\n")) + "\n")
        .as("%s with CRLF", file)
        .isEqualTo(halves[1]);
  }

  static String message(String input) {
    List<Source> sources = new ArrayList<>();
    List<Source> libraries = new ArrayList<>();
    for (String section : input.substring("--- ".length()).split("(?m)^--- ")) {
      String[] parts = section.split("\r?\n", 2);
      String[] heading = parts[0].split(" ");
      (heading[0].equals("library") ? libraries : sources).add(new Source(heading[1], parts[1]));
    }
    ImportResolver imports =
        name ->
            libraries.stream()
                .filter(file -> file.text().startsWith("package " + name + ";"))
                .toList();
    return assertThrows(ComposeException.class, () -> Composer.compose(sources, imports))
        .getMessage();
  }
}
