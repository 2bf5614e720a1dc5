package dev.langbox.dsl.syntax;

import java.util.List;

/**
 * What a grammar says about the one that it extends, as written.
 *
 * @param added the rules of {@code extend} declarations, each with only its new alternatives
 * @param alternatives one for each {@code replace Rule.Alternative}, with that alternative alone
 * @param rules the rules that are replaced whole
 * @param tokens the tokens that are replaced
 * @param fragments the fragments that are replaced
 */
public record Extension(
    Lexeme base,
    List<RuleSyntax> added,
    List<RuleSyntax> alternatives,
    List<RuleSyntax> rules,
    List<TokenSyntax> tokens,
    List<GrammarSyntax.Fragment> fragments) {}
