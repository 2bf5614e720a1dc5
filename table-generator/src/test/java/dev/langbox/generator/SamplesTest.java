package dev.langbox.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.dsl.ImportResolver;
import dev.langbox.dsl.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The project's own grammars are the best evidence against false warnings. */
class SamplesTest {
  @Test
  void theSampleGrammarsAndTheQuickstartGiveNoWarning() throws IOException, ComposeException {
    List<Source> sources = new ArrayList<>();
    for (String sample : List.of("grammars", "quickstart")) {
      try (Stream<Path> files = Files.walk(Path.of("../samples", sample, "src/main/compose"))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".compose")).toList()) {
          sources.add(new Source(file.toString(), Files.readString(file)));
        }
      }
    }
    Generation generation = Generator.generate(sources, ImportResolver.NONE);
    assertThat(generation.files())
        .map(GeneratedFile::path)
        .contains("dev/langbox/grammars/Java.tables");
    assertThat(Diagnostic.render(generation.warnings())).isEmpty();
  }
}
