package dev.langbox.dsl.model;

import java.util.List;

/**
 * A grammar with all that a package's compositions ask of it: the input for one table.
 *
 * @param grammar the grammar
 * @param entries the rules that a parse may start from, the start rule first, each once: the
 *     grammar's own entries, then those that a composition embeds
 * @param points the rules that are a composition point, each once, in the grammar's order
 * @param embeddings the embeds that have it as their inner language
 */
public record GrammarUse(
    Grammar grammar, List<String> entries, List<String> points, List<Embed> embeddings) {}
