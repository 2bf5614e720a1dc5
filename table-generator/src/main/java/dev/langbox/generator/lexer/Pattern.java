package dev.langbox.generator.lexer;

import dev.langbox.dsl.model.Regex;
import dev.langbox.dsl.model.TokenType;

/**
 * One thing that an automaton matches.
 *
 * @param token the token that it belongs to, and that is blamed if it is too large
 * @param terminal what the automaton accepts it as
 */
record Pattern(Regex regex, TokenType token, int terminal) {}
