package dev.langbox.generator.report;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.dsl.model.PackageModel;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A package with its grammars analysed, and the ids of their parts on the page. */
final class PackageFacts {
  private final PackageModel model;

  private final Map<String, Analysis> analyses = new HashMap<>();
  private final Map<String, ComposeException> mistakes = new LinkedHashMap<>();

  PackageFacts(PackageModel model) {
    this.model = model;
    for (GrammarUse use : model.grammars()) {
      try {
        analyses.put(use.grammar().name(), Analysis.of(use));
      } catch (ComposeException e) {
        // The diagrams help most while a conflict is still open.
        mistakes.put(use.grammar().name(), e);
      }
    }
  }

  PackageModel model() {
    return model;
  }

  /** A grammar with mistakes has none. */
  Optional<Analysis> analysis(String grammar) {
    return Optional.ofNullable(analyses.get(grammar));
  }

  Map<String, ComposeException> mistakes() {
    return mistakes;
  }

  /** No name holds a hyphen, so a package's grammar and a grammar's rule cannot be confused. */
  String idOf(String grammar) {
    return model.name() + "-" + grammar;
  }

  /** Links to a rule or a token, under its own name. */
  Page.Link link(String grammar, String name) {
    return new Page.Link(name, idOf(grammar) + "." + name);
  }

  /** Links to a rule or a token, with its grammar's name in front. */
  Page.Link qualifiedLink(String grammar, String name) {
    return new Page.Link(grammar + "." + name, link(grammar, name).target());
  }
}
