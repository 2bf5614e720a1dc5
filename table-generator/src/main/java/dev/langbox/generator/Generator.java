package dev.langbox.generator;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Composer;
import dev.langbox.dsl.ImportResolver;
import dev.langbox.dsl.model.Diagnostic;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.dsl.model.PackageModel;
import dev.langbox.dsl.model.Source;
import dev.langbox.generator.GeneratedFile.Kind;
import dev.langbox.generator.java.JavaPackage;
import dev.langbox.generator.tables.TableBuilder;
import dev.langbox.table.TableFormat;
import dev.langbox.table.Tables;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Turns {@code .compose} sources into Java sources and table resources. */
public final class Generator {
  private Generator() {}

  /**
   * Generates all that a build's sources declare. The same input gives the same bytes.
   *
   * @param imports finds the grammars that the sources import and do not hold
   * @return the files, sorted by path
   * @throws ComposeException with the sources' mistakes or, if there are none, those that the
   *     tables of all grammars bring to light
   */
  public static List<GeneratedFile> generate(List<Source> sources, ImportResolver imports)
      throws ComposeException {
    List<GeneratedFile> files = new ArrayList<>();
    // A grammar is built for each package that imports it, but its conflict is one mistake.
    Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    for (PackageModel model : Composer.compose(sources, imports).packages()) {
      JavaPackage code = new JavaPackage(model);
      for (GrammarUse use : model.grammars()) {
        try {
          files.addAll(grammarFiles(code, use));
        } catch (ComposeException e) {
          diagnostics.addAll(e.diagnostics());
        }
      }
      model.compositions().forEach(composition -> files.add(source(code.editorClass(composition))));
    }
    if (!diagnostics.isEmpty()) {
      throw new ComposeException(List.copyOf(diagnostics));
    }
    return files.stream().sorted(Comparator.comparing(GeneratedFile::path)).toList();
  }

  private static List<GeneratedFile> grammarFiles(JavaPackage code, GrammarUse use)
      throws ComposeException {
    String name = use.grammar().name();
    Tables tables = TableBuilder.build(use);
    return List.of(
        source(code.grammarClass(name, tables.kinds())),
        new GeneratedFile(Kind.RESOURCE, code.tablesPath(name), TableFormat.write(tables)));
  }

  private static GeneratedFile source(JavaPackage.File file) {
    return new GeneratedFile(
        Kind.SOURCE, file.path(), file.text().getBytes(StandardCharsets.US_ASCII));
  }
}
