package dev.langbox.dsl.model;

import java.util.List;

/**
 * The part of a rule's nodes that an embed always boxes.
 *
 * @param opener the name of the token after which it starts
 * @param closers the names of the tokens before which it ends; with none, it ends with the node
 * @param tests what a node has to pass
 */
public record Enclosure(String opener, List<String> closers, List<ChildTest> tests) {
  /**
   * Asks for a child with a label whose text matches, or forbids one. Patterns are in the notation
   * of {@link java.util.regex.Pattern}.
   *
   * @param except what that text must not match as well, or empty
   */
  public record ChildTest(boolean isWanted, String label, String pattern, String except) {}
}
