package dev.langbox.dsl.check;

import dev.langbox.dsl.model.Composition;
import dev.langbox.dsl.model.Embed;
import dev.langbox.dsl.model.Grammar;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.dsl.model.PackageModel;
import dev.langbox.dsl.model.Place;
import dev.langbox.dsl.model.Rule;
import dev.langbox.dsl.syntax.FileSyntax;
import dev.langbox.dsl.syntax.GrammarSyntax;
import dev.langbox.dsl.syntax.Lexeme;
import dev.langbox.dsl.syntax.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Gathers the files of one package, and what its compositions ask of each grammar. */
final class PackageBuilder {
  private final String name;
  private final Problems problems;
  private final Map<String, CheckedGrammar> declared = new HashMap<>();

  /** What any file imports. It is all generated into this package, so simple names must differ. */
  private final Map<String, CheckedGrammar> imported = new HashMap<>();

  private final Map<String, CheckedGrammar> generated = new TreeMap<>();
  private final Map<String, Composition> compositions = new TreeMap<>();

  PackageBuilder(String name, Problems problems) {
    this.name = name;
    this.problems = problems;
  }

  Optional<CheckedGrammar> findDeclared(String grammar) {
    return Optional.ofNullable(declared.get(grammar));
  }

  Stream<String> declaredNames() {
    return declared.keySet().stream();
  }

  void declare(GrammarSyntax syntax) {
    CheckedGrammar grammar = new CheckedGrammar(name, syntax, problems);
    CheckedGrammar earlier = declared.putIfAbsent(syntax.name().text(), grammar);
    if (earlier != null) {
      reportDoubled("grammar", syntax.name(), earlier.model().place());
    }
    use(grammar);
  }

  void addImport(FileSyntax.Import syntax, CheckedGrammar grammar) {
    String simpleName = syntax.grammar().text();
    CheckedGrammar other =
        findDeclared(simpleName)
            .orElseGet(() -> imported.computeIfAbsent(simpleName, unused -> grammar));
    if (other != grammar) {
      problems.report(
          syntax.place(),
          "package " + name + " already has a grammar of this name: " + other.qualifiedName());
    }
  }

  void use(CheckedGrammar grammar) {
    generated.putIfAbsent(grammar.model().name(), grammar);
  }

  void addComposition(Lexeme written, Composition composition) {
    Composition earlier = compositions.putIfAbsent(composition.name(), composition);
    if (earlier != null) {
      reportDoubled("composition", written, earlier.place());
    }
  }

  PackageModel build() {
    Map<String, List<String>> embedded = new HashMap<>();
    Map<String, Set<String>> points = new HashMap<>();
    for (Composition composition : compositions.values()) {
      for (Embed embed : composition.embeds()) {
        embedded
            .computeIfAbsent(embed.innerGrammar(), key -> new ArrayList<>())
            .add(embed.innerRule());
        points.computeIfAbsent(embed.hostGrammar(), key -> new HashSet<>()).add(embed.hostRule());
      }
    }
    List<GrammarUse> uses = new ArrayList<>();
    for (CheckedGrammar checked : generated.values()) {
      Grammar grammar = checked.model();
      Set<String> entries = new LinkedHashSet<>(grammar.entries());
      entries.addAll(embedded.getOrDefault(grammar.name(), List.of()));
      Set<String> hosts = points.getOrDefault(grammar.name(), Set.of());
      List<String> ordered =
          grammar.rules().stream().map(Rule::name).filter(hosts::contains).toList();
      uses.add(new GrammarUse(grammar, List.copyOf(entries), ordered));
    }
    return new PackageModel(name, List.copyOf(uses), List.copyOf(compositions.values()));
  }

  /** Notes the rules that a parse in this package can reach. */
  void noteUses(UnusedRules unused) {
    for (GrammarUse use : build().grammars()) {
      unused.reach(
          Objects.requireNonNull(generated.get(use.grammar().name())).scope(), use.entries());
    }
  }

  private void reportDoubled(String kind, Lexeme written, Place earlier) {
    problems.report(
        written,
        kind + " " + written.shown() + " is already declared in " + earlier.source().name());
  }
}
