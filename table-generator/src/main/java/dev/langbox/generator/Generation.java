package dev.langbox.generator;

import dev.langbox.dsl.Diagnostic;
import java.util.Comparator;
import java.util.List;

/** What a build's sources give. It is immutable. */
public final class Generation {
  private final List<GeneratedFile> files;
  private final List<Diagnostic> warnings;

  Generation(List<GeneratedFile> files, List<Diagnostic> warnings) {
    this.files = files.stream().sorted(Comparator.comparing(GeneratedFile::path)).toList();
    this.warnings = warnings.stream().sorted(Diagnostic.BY_POSITION).toList();
  }

  /** {@return the Java sources and the tables, sorted by path} */
  public List<GeneratedFile> files() {
    return files;
  }

  /** {@return the warnings, sorted by file name and then by offset} */
  public List<Diagnostic> warnings() {
    return warnings;
  }
}
