package dev.langbox.generator.build;

/** A request that cannot be met. Its message tells the user all there is to know. */
public final class UsageException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String message;

  /** Takes a message that names the cause and, if it can, the cure. */
  public UsageException(String message) {
    this.message = message;
  }

  @Override
  public String getMessage() {
    return message;
  }
}
