package dev.langbox.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  @TempDir Path sources;
  @TempDir Path output;

  @Test
  void theCommandSaysWhatIsWrong() throws IOException {
    Files.writeString(sources.resolve("Notes.compose"), "package app;\nimport lib.Order;");
    assertThat(run()).isEqualTo(2);
    assertThat(run(sources.resolve("absent").toString(), output.toString())).isOne();
    assertThat(run(sources.toString(), output.toString())).isOne();
    assertThat(printed.toString(UTF_8))
        .contains("COMPOSE_FOLDER", "absent is not a folder", "Notes.compose:[2,");
  }

  @Test
  void anOptionIsNotTakenForAPath() {
    assertThat(run(sources.toString(), output.toString(), "--verbose")).isEqualTo(2);
    assertThat(output).isEmptyDirectory();
  }

  private int run(String... arguments) {
    return Main.run(List.of(arguments), new PrintStream(printed, true, UTF_8));
  }
}
