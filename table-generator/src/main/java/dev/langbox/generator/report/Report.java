package dev.langbox.generator.report;

import dev.langbox.dsl.Diagnostic;
import dev.langbox.dsl.model.Model;
import dev.langbox.dsl.model.PackageModel;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A page that explains a model's grammars and compositions.
 *
 * @param html needs no other file and runs no script
 * @param mistakes those that keep tables from being built, which the page shows too
 */
public record Report(String html, List<Diagnostic> mistakes) {
  /** Builds every grammar's tables, and writes the page. */
  public static Report of(String title, Model model) {
    List<Page.Composition> compositions = new ArrayList<>();
    List<Page.Grammar> grammars = new ArrayList<>();
    Set<Diagnostic> mistakes = new LinkedHashSet<>();
    for (PackageModel declared : model.packages()) {
      PackageFacts facts = new PackageFacts(declared);
      declared
          .compositions()
          .forEach(each -> compositions.add(new CompositionSection(facts, each).build()));
      declared.grammars().forEach(use -> grammars.add(new GrammarSection(facts, use).build()));
      facts.mistakes().values().forEach(found -> mistakes.addAll(found.diagnostics()));
    }
    Page page = new Page(title, compositions, grammars);
    return new Report(
        Template.markup(Report.class, "report.html.vm", Map.of("page", page)),
        List.copyOf(mistakes));
  }
}
