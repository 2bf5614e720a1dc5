package dev.langbox.generator.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After a deliberate change, copy the files from {@code target/golden} over the expected ones. */
class GoldenSourcesTest {
  @ParameterizedTest
  @ValueSource(strings = {"Page.java", "NestedEditor.java"})
  void sourcesAreExactlyAsExpected(String name) throws Exception {
    byte[] actual =
        Build.generate(resource("Pages.compose")).stream()
            .filter(file -> file.path().equals("com/acme/pages/" + name))
            .findFirst()
            .orElseThrow()
            .bytes();
    Files.write(Files.createDirectories(Path.of("target/golden")).resolve(name + ".txt"), actual);
    assertThat(new String(actual, StandardCharsets.UTF_8)).isEqualTo(resource(name + ".txt"));
  }

  @Test
  void theyCompile(@TempDir Path folder) throws Exception {
    Build.of(folder, Build.generate(resource("Pages.compose")));
    assertThat(folder.resolve("com/acme/pages/Page$Value$Box.class")).exists();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = GoldenSourcesTest.class.getResourceAsStream("golden/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
