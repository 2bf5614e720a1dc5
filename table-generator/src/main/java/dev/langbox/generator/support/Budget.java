package dev.langbox.generator.support;

import dev.langbox.dsl.Diagnostic;
import java.util.function.Supplier;

/** Stops a construction that would take too much time or memory. It counts, and reads no clock. */
public final class Budget {
  /** Leaves a construction from any depth. The stage that began it reports the diagnostic. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    /** Creates one, with no stack trace. */
    public Exceeded(Diagnostic diagnostic) {
      super(diagnostic.message(), null, false, false);
      this.diagnostic = diagnostic;
    }

    /** Returns what to tell the grammar's author. */
    public Diagnostic diagnostic() {
      return diagnostic;
    }
  }

  private final Supplier<Diagnostic> complaint;
  private long left;

  /** Allows some units, and makes the complaint only when they are spent. */
  public Budget(long units, Supplier<Diagnostic> complaint) {
    this.left = units;
    this.complaint = complaint;
  }

  /** Takes some units, or throws {@link Exceeded}. */
  public void spend(long units) {
    left -= units;
    if (left < 0) {
      throw new Exceeded(complaint.get());
    }
  }
}
