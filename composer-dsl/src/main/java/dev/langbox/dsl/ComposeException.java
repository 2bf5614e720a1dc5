package dev.langbox.dsl;

import dev.langbox.dsl.model.Diagnostic;
import dev.langbox.dsl.model.Place;
import java.util.Comparator;
import java.util.List;

/** Mistakes in {@code .compose} files. The message shows each one with its line underlined. */
public final class ComposeException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;
  private final String rendered;

  /** Takes one or more diagnostics, in any order. */
  public ComposeException(List<Diagnostic> diagnostics) {
    if (diagnostics.isEmpty()) {
      throw new IllegalArgumentException("a ComposeException needs at least one diagnostic");
    }
    this.diagnostics =
        diagnostics.stream()
            .sorted(Comparator.comparing(Diagnostic::place, Place.BY_POSITION))
            .toList();
    this.rendered = DiagnosticRenderer.render(this.diagnostics);
  }

  /** Returns the mistakes, sorted by file name and then by offset. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  @Override
  public String getMessage() {
    return rendered;
  }
}
