package dev.langbox.dsl.model;

/**
 * A mistake in a {@code .compose} file, or something that is likely to be one.
 *
 * @param place what to underline
 * @param message the cause; any lines after the first give detail and are shown below the underline
 */
public record Diagnostic(Severity severity, Place place, String message) {
  /** Whether a diagnostic fails the build. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** Makes an error. */
  public Diagnostic(Place place, String message) {
    this(Severity.ERROR, place, message);
  }

  /** Returns a warning. */
  public static Diagnostic warning(Place place, String message) {
    return new Diagnostic(Severity.WARNING, place, message);
  }
}
