package dev.langbox.evaluation.reference;

/**
 * What a language's own parser says of a text.
 *
 * @param reason its message with no position or quoted text, so that like cases have equal reasons
 */
public record Verdict(Answer answer, String reason) {
  /** The text is valid. */
  public static final Verdict ACCEPTED = new Verdict(Answer.ACCEPTED, "");

  /** A parser is undecided when something other than syntax stops it before the end. */
  public enum Answer {
    ACCEPTED,
    REJECTED,
    UNDECIDED
  }

  public static Verdict rejected(String reason) {
    return new Verdict(Answer.REJECTED, reason);
  }

  static Verdict undecided(String reason) {
    return new Verdict(Answer.UNDECIDED, reason);
  }
}
