package dev.langbox.generator.build;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;

/** A request that cannot be met. Its message tells the user all there is to know. */
public final class UsageException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String message;

  /** Takes a message that names the cause and, if it can, the cure. */
  public UsageException(String message) {
    this.message = message;
  }

  /** The JDK's own message does not say that the locale decides which names a file can have. */
  public static UsageException of(InvalidPathException cause) {
    boolean ascii = StandardCharsets.US_ASCII.newEncoder().canEncode(cause.getInput());
    return new UsageException(
        String.format(
            "Cannot name a file '%s': %s",
            cause.getInput(),
            ascii
                ? cause.getReason()
                : "the locale's encoding may lack one of its letters; build in a UTF-8 locale, such"
                    + " as LC_ALL=C.UTF-8"));
  }

  @Override
  public String getMessage() {
    return message;
  }
}
