package dev.langbox.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/**
 * Runs each file under {@code diagnostics}. A file has sections headed {@code --- source NAME} or
 * {@code --- library NAME}, then {@code --- expected} and the exact errors or warnings. With {@code
 * -Dlangbox.update}, the expected part is written anew, for review in a diff.
 */
class DiagnosticFilesTest {
  private static final Path ROOT = Path.of("src/test/resources/diagnostics");
  private static final String EXPECTED = "--- expected\n";

  @TestFactory
  List<DynamicTest> messages() throws IOException {
    return forEachFile(ROOT, DiagnosticFilesTest::compare);
  }

  @TestFactory
  List<DynamicTest> eachSuggestedLineSettlesItsConflict() throws IOException {
    return forEachFile(ROOT.resolve("conflicts"), DiagnosticFilesTest::applyRemedies);
  }

  private static List<DynamicTest> forEachFile(Path folder, ThrowingConsumer<Path> check)
      throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .sorted()
          .map(
              file ->
                  DynamicTest.dynamicTest(
                      ROOT.relativize(file).toString(), () -> check.accept(file)))
          .toList();
    }
  }

  private static void compare(Path file) throws IOException {
    String[] halves = Files.readString(file).split(EXPECTED, 2);
    if (Boolean.getBoolean("langbox.update")) {
      halves[1] = output(halves[0]);
      Files.writeString(file, halves[0] + EXPECTED + halves[1]);
    }
    assertThat(output(halves[0])).isEqualTo(halves[1]);
    assertThat(output(halves[0].replace("\n", "\r\n"))).as("with CRLF").isEqualTo(halves[1]);
  }

  /**
   * Follows the advice as a reader would, in the grammar whose brace closes on a line of its own.
   */
  private static void applyRemedies(Path file) throws IOException {
    String[] halves = Files.readString(file).split(EXPECTED, 2);
    Matcher remedy = Pattern.compile("(?m)^    (.*)  // (.*)$").matcher(halves[1]);
    while (remedy.find()) {
      String line = remedy.group(1);
      String input = halves[0];
      Matcher ending = Pattern.compile("if \\w+\\.(\\w+) ends in '(.*)'").matcher(remedy.group(2));
      if (ending.find()) {
        input = input.replaceFirst(ending.group(1) + " -> [^;\n]*", "$0 " + ending.group(2));
      }
      if (remedy.group(2).startsWith("above")) {
        input = input.replaceFirst("precedence \\{", "$0" + line);
      } else if (remedy.group(2).contains("the precedence block")) {
        input = input.replaceFirst("precedence \\{[^}]*", "$0" + line);
      } else {
        input = input.replaceFirst("\n}\n", "\n" + line + "$0");
      }
      assertThat(output(input)).as(line).doesNotContain(" error: ");
    }
  }

  private static String output(String input) {
    return CaseFile.of(input).output();
  }
}
