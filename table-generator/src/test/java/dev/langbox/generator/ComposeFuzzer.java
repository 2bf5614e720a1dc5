package dev.langbox.generator;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.DiagnosticRenderer;
import dev.langbox.dsl.model.Diagnostic;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.dsl.model.PackageModel;
import dev.langbox.dsl.model.Place;
import dev.langbox.generator.conflicts.Conflict;
import dev.langbox.table.TableFormat;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/**
 * A target for Jazzer, which no build runs; docs/diagnostics.md has the command. Each input must
 * end in files or in diagnostics. It is read as a {@link CaseFile}, so those make good seeds.
 */
public final class ComposeFuzzer {
  private ComposeFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws ComposeException {
    Generation generation;
    try {
      generation = CaseFile.of(new String(input, StandardCharsets.UTF_8)).generate();
    } catch (ComposeException refusal) {
      checkPlaces(refusal.diagnostics());
      return;
    }
    checkPlaces(generation.warnings());
    for (GeneratedFile file : generation.files()) {
      if (file.kind() == GeneratedFile.Kind.RESOURCE) {
        TableFormat.read(file.bytes());
      }
    }
    for (PackageModel model : generation.model().packages()) {
      for (GrammarUse use : model.grammars()) {
        for (Conflict conflict : Generator.analyze(use).conflicts()) {
          conflict
              .readings()
              .forEach(
                  reading ->
                      Objects.checkFromToIndex(
                          reading.from(), reading.to(), reading.text().length()));
        }
      }
    }
  }

  private static void checkPlaces(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      Place place = diagnostic.place();
      Objects.checkFromToIndex(place.from(), place.to(), place.source().text().length());
      if (!DiagnosticRenderer.render(List.of(diagnostic)).startsWith(place.location())) {
        throw new AssertionError(
            "shown away from " + place.location() + ": " + diagnostic.message());
      }
    }
  }
}
