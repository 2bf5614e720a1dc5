package dev.langbox.generator.lexer;

import dev.langbox.dsl.model.Regex;
import dev.langbox.dsl.model.TokenType;

/**
 * One thing that an automaton matches.
 *
 * @param token the token that it belongs to, and that is blamed if it is too large
 * @param terminal what the automaton accepts it as
 * @param inMode whether it is the token itself, and none of its clauses
 */
record Pattern(Regex regex, TokenType token, int terminal, boolean inMode) {}
