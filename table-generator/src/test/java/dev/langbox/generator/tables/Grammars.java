package dev.langbox.generator.tables;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.dsl.ImportResolver;
import dev.langbox.dsl.Source;
import dev.langbox.dsl.check.Composer;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.table.Tables;
import java.util.Arrays;
import java.util.List;

/** Makes models and tables from the text between a grammar's braces. */
final class Grammars {
  /** Declarations that most examples need. */
  static final String WORDS = "skip Space = / +/; token Name = /[a-z]+/;\n";

  private Grammars() {}

  static GrammarUse use(String body, String... points) throws ComposeException {
    Source source = new Source("G.compose", "package p; grammar G {\n" + body + "\n}");
    GrammarUse use =
        Composer.compose(List.of(source), ImportResolver.NONE).packages().get(0).grammars().get(0);
    return new GrammarUse(use.grammar(), use.entries(), List.of(points), List.of());
  }

  static Tables tables(String body, String... points) throws ComposeException {
    return TableBuilder.build(use(body, points)).tables();
  }

  /** Returns the diagnostics of a grammar that is well formed but has no tables. */
  static List<Diagnostic> diagnostics(String body, String... points) throws ComposeException {
    GrammarUse use = use(body, points);
    try {
      TableBuilder.build(use);
    } catch (ComposeException e) {
      return e.diagnostics();
    }
    throw new AssertionError("the grammar was accepted");
  }

  static int stateCount(Tables tables) {
    return tables.parser().kernels().length;
  }

  /** Returns how many states the LALR automaton has: one for each distinct kernel. */
  static int lalrStateCount(Tables tables) {
    return (int) Arrays.stream(tables.parser().kernels()).map(Arrays::toString).distinct().count();
  }
}
