package dev.langbox.generator.report;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Place;
import dev.langbox.dsl.model.Grammar;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.dsl.model.Mode;
import dev.langbox.dsl.model.PrecedenceLevel;
import dev.langbox.dsl.model.TokenType;
import dev.langbox.generator.conflicts.Conflict;
import dev.langbox.generator.lexer.TokenSamples;
import dev.langbox.generator.lowering.FlatGrammar;
import dev.langbox.generator.support.TokenNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Gathers what the page says of one grammar. */
record GrammarSection(PackageFacts facts, GrammarUse use) {

  Page.Grammar build() {
    Grammar grammar = use.grammar();
    ComposeException mistakes = facts.mistakes().get(grammar.name());
    return new Page.Grammar(
        new Page.Link(grammar.name(), facts.idOf(grammar.name())),
        facts.model().name(),
        mistakes == null ? "" : mistakes.getMessage(),
        new RuleSections(facts, use).build(),
        namedTokens(),
        grammar.tokens().stream()
            .filter(GrammarSection::isLiteral)
            .map(token -> TokenNames.written(token.name()))
            .sorted()
            .toList(),
        grammar.precedence().stream().map(GrammarSection::level).toList(),
        conflicts(Conflict.Settlement.DECLARED),
        conflicts(Conflict.Settlement.PRECEDENCE));
  }

  private static boolean isLiteral(TokenType token) {
    return TokenNames.isLiteral(token.name());
  }

  private List<Page.Token> namedTokens() {
    Grammar grammar = use.grammar();
    Optional<TokenSamples> samples =
        facts.analysis(grammar.name()).map(found -> new TokenSamples(found.tables().lexer()));
    List<Page.Token> tokens = new ArrayList<>();
    for (int i = 0; i < grammar.tokens().size(); i++) {
      TokenType token = grammar.tokens().get(i);
      int terminal = FlatGrammar.FIRST_TOKEN + i;
      if (!isLiteral(token)) {
        tokens.add(
            new Page.Token(
                facts.link(grammar.name(), token.name()),
                token.skipped(),
                token.definition().map(GrammarSection::quote).orElse(""),
                grammar.modes().stream()
                    .filter(mode -> mode.tokens().contains(token.name()))
                    .map(Mode::name)
                    .collect(Collectors.joining(", ")),
                samples.flatMap(found -> found.of(terminal)).orElse("")));
      }
    }
    return tokens;
  }

  /** Quotes the file, since the model has fragments and Unicode categories written out. */
  private static String quote(Place place) {
    return place.source().text().substring(place.from(), place.to()).replaceAll("\\R\\s*", "\n");
  }

  private static String level(PrecedenceLevel level) {
    return level.associativity().name().toLowerCase(Locale.ROOT)
        + level.names().stream().map(TokenNames::written).collect(Collectors.joining(" ", " ", ""));
  }

  private List<Page.Conflict> conflicts(Conflict.Settlement settlement) {
    return facts.analysis(use.grammar().name()).map(Analysis::conflicts).orElse(List.of()).stream()
        .filter(conflict -> conflict.settlement() == settlement)
        .map(
            conflict ->
                new Page.Conflict(
                    String.join(", ", conflict.parties()),
                    conflict.start(),
                    conflict.before(),
                    conflict.next(),
                    conflict.readings().stream().map(each -> reading(conflict, each)).toList()))
        .toList();
  }

  private Page.Reading reading(Conflict conflict, Conflict.Reading reading) {
    String rule = reading.alternative().split("\\.", 2)[0];
    String fate;
    if (conflict.settlement() == Conflict.Settlement.PRECEDENCE) {
      fate = reading.kept() ? "taken" : "ruled out";
    } else {
      fate =
          reading.equals(conflict.readings().get(0))
              ? "wins a tie"
              : reading.kept() ? "" : "ruled out";
    }
    return new Page.Reading(
        new Page.Link(reading.alternative(), facts.link(use.grammar().name(), rule).target()),
        reading.step(),
        reading.text().substring(0, reading.from()),
        reading.text().substring(reading.from(), reading.to()),
        reading.text().substring(reading.to()),
        fate);
  }
}
