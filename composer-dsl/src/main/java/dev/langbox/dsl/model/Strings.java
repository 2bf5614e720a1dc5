package dev.langbox.dsl.model;

import java.util.List;
import java.util.Optional;

/**
 * What a composition says about the strings of its hosts. Patterns are in the notation of {@link
 * java.util.regex.Pattern}.
 *
 * @param tokens those that are composition points, or are joined to one
 */
public record Strings(
    List<QuotedToken> tokens, List<Placeholder> placeholders, List<Comment> comments) {
  public static final Strings NONE = new Strings(List.of(), List.of(), List.of());

  /**
   * A token that holds the content of strings.
   *
   * @param joinedBy the names of the tokens that concatenate it, where an empty one stands for no
   *     token at all
   */
  public record QuotedToken(
      String grammar, String name, List<Quoting> quotings, List<String> joinedBy) {}

  /** Text that the program replaces. With no meaning, it is a hole. */
  public record Placeholder(String pattern, Optional<String> meaning) {}

  /** Text in a comment that names the grammar of the next string, or is empty to name none. */
  public record Comment(String pattern, String grammar) {}
}
