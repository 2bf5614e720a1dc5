package dev.langbox.dsl;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * A mistake in a file, or something that is likely to be one. It is immutable. Its wording is for
 * people, and may change between releases.
 */
public final class Diagnostic {
  /** Orders diagnostics by the name of their file, and then by where they start. */
  public static final Comparator<Diagnostic> BY_POSITION =
      Comparator.comparing((Diagnostic diagnostic) -> diagnostic.place.source().name())
          .thenComparingInt(diagnostic -> diagnostic.place.from());

  /** Whether a diagnostic fails the build. */
  public enum Severity {
    /** It does. */
    ERROR,
    /** It does not. */
    WARNING
  }

  private final Severity severity;
  private final Place place;
  private final String message;

  private Diagnostic(Severity severity, Place place, String message) {
    this.severity = severity;
    this.place = Objects.requireNonNull(place, "place");
    this.message = Objects.requireNonNull(message, "message");
  }

  /**
   * {@return an error}
   *
   * @param place what to underline
   * @param message the cause, with any detail on further lines
   */
  public static Diagnostic error(Place place, String message) {
    return new Diagnostic(Severity.ERROR, place, message);
  }

  /**
   * {@return a warning}
   *
   * @param place what to underline
   * @param message the cause, with any detail on further lines
   */
  public static Diagnostic warning(Place place, String message) {
    return new Diagnostic(Severity.WARNING, place, message);
  }

  /**
   * Shows diagnostics as a build does: each under its location, with its line underlined.
   *
   * @param diagnostics in the order to show them
   * @return their lines with {@code \n} between, or the empty text if there are none
   */
  public static String render(List<Diagnostic> diagnostics) {
    return DiagnosticRenderer.render(diagnostics);
  }

  /** {@return whether this is an error or a warning} */
  public Severity severity() {
    return severity;
  }

  /** {@return what to underline} */
  public Place place() {
    return place;
  }

  /** {@return the cause} Any lines after the first give detail. */
  public String message() {
    return message;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Diagnostic that
        && severity == that.severity
        && place.equals(that.place)
        && message.equals(that.message);
  }

  @Override
  public int hashCode() {
    return Objects.hash(severity, place, message);
  }

  /** Returns this diagnostic as {@link #render} shows it. */
  @Override
  public String toString() {
    return render(List.of(this));
  }
}
