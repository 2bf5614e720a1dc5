package dev.langbox.dsl.syntax;

import java.util.List;

/**
 * What a grammar says about those that it extends, as written.
 *
 * @param bases the grammars that it names, in order
 * @param added the rules of {@code extend} declarations, each with only its new alternatives
 * @param alternatives one for each {@code replace Rule.Alternative}, with that alternative alone
 * @param rules the rules that are replaced whole
 * @param tokens the tokens that are replaced
 * @param fragments the fragments that are replaced
 */
public record Extension(
    List<Lexeme> bases,
    List<RuleSyntax> added,
    List<RuleSyntax> alternatives,
    List<RuleSyntax> rules,
    List<TokenSyntax> tokens,
    List<GrammarSyntax.Fragment> fragments) {
  /** What a grammar that extends none changes. */
  public static final Extension NONE =
      new Extension(List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
}
