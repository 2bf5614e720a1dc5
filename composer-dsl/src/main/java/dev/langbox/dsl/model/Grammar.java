package dev.langbox.dsl.model;

import java.util.List;

/**
 * One language.
 *
 * @param tokens in the order in which they win a tie in length: literals, then patterns as declared
 * @param rules as declared; the first is the start rule
 * @param entries the start rule, then the rules of {@code entry} declarations
 * @param precedence the levels, loosest first
 * @param place the name
 */
public record Grammar(
    String name,
    List<TokenType> tokens,
    List<Rule> rules,
    List<String> entries,
    List<PrecedenceLevel> precedence,
    List<DeclaredConflict> conflicts,
    Place place) {}
