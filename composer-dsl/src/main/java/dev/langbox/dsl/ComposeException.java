package dev.langbox.dsl;

import java.util.List;

/** Mistakes in {@code .compose} files. The message shows each one with its line underlined. */
public final class ComposeException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  /** The message, which survives serialisation. */
  private final String rendered;

  /**
   * Makes an exception, such as an {@link ImportResolver} may throw.
   *
   * @param diagnostics one or more, in any order
   */
  public ComposeException(List<Diagnostic> diagnostics) {
    if (diagnostics.isEmpty()) {
      throw new IllegalArgumentException("a ComposeException needs at least one diagnostic");
    }
    this.diagnostics = diagnostics.stream().sorted(Diagnostic.BY_POSITION).toList();
    this.rendered = Diagnostic.render(this.diagnostics);
  }

  /** {@return the mistakes, sorted by file name and then by offset} */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  @Override
  public String getMessage() {
    return rendered;
  }
}
