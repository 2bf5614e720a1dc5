package dev.langbox.generator.report;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.generator.conflicts.Conflict;
import dev.langbox.generator.tables.BuiltGrammar;
import dev.langbox.generator.tables.TableBuilder;
import dev.langbox.table.Tables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What the page needs of a built grammar, so that the automata of all need not stay in memory.
 *
 * @param conflicts the declared ones and then those that precedence settles
 * @param startTokens of each entry rule and composition point
 */
record Analysis(Tables tables, List<Conflict> conflicts, Map<String, Set<String>> startTokens) {
  static Analysis of(GrammarUse use) throws ComposeException {
    BuiltGrammar built = TableBuilder.build(use);
    Map<String, Set<String>> startTokens = new HashMap<>();
    use.entries().forEach(rule -> startTokens.computeIfAbsent(rule, built::startTokens));
    use.points().forEach(rule -> startTokens.computeIfAbsent(rule, built::startTokens));
    return new Analysis(built.tables(), built.conflicts().settled(), startTokens);
  }

  Set<String> startTokensOf(String rule) {
    return Objects.requireNonNull(startTokens.get(rule), rule);
  }
}
