package dev.langbox.evaluation.reference;

import java.io.IOException;

/** A language's own parser. Many threads may use one at once. */
@FunctionalInterface
public interface ReferenceParser {
  /**
   * Judges a text, without running it.
   *
   * @throws IOException if the parser is not there
   */
  Verdict judge(String text) throws IOException;
}
