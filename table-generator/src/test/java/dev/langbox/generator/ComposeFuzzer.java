package dev.langbox.generator;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.dsl.Place;
import dev.langbox.dsl.check.Composer;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.dsl.model.PackageModel;
import dev.langbox.generator.conflicts.Conflict;
import dev.langbox.generator.tables.TableBuilder;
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
    CaseFile caseFile = CaseFile.of(new String(input, StandardCharsets.UTF_8));
    Generation generation;
    try {
      generation = caseFile.generate();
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
    for (PackageModel model :
        Composer.compose(caseFile.sources(), name -> caseFile.libraries()).packages()) {
      for (GrammarUse use : model.grammars()) {
        for (Conflict conflict : TableBuilder.build(use).conflicts().settled()) {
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
      if (!Diagnostic.render(List.of(diagnostic)).startsWith(place.location())) {
        throw new AssertionError(
            "shown away from " + place.location() + ": " + diagnostic.message());
      }
    }
  }
}
