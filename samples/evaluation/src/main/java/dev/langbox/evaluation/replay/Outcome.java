package dev.langbox.evaluation.replay;

import java.util.Locale;

/** The paper's six outcomes, in the order of its Table 2, and a crash. */
public enum Outcome {
  COMPLETE("Complete insertion (no errors)", true),
  PARTIAL("Partial insertion (no errors)", true),
  PARTIAL_ERROR("Partial insertion (errors)", false),
  VALID("No insertion (valid)", true),
  ERROR("No insertion (errors)", false),
  CHOICE("No insertion (multi)", true),
  CRASH("Crash", false);

  private final String heading;
  private final boolean acceptable;

  Outcome(String heading, boolean acceptable) {
    this.heading = heading;
    this.acceptable = acceptable;
  }

  /** Returns the paper's name. */
  public String heading() {
    return heading;
  }

  /** Returns a short name, such as {@code partial-error}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isAcceptable() {
    return acceptable;
  }
}
