package dev.langbox.generator.report;

import dev.langbox.dsl.model.Composition;
import dev.langbox.dsl.model.Embed;
import dev.langbox.generator.support.TokenNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Gathers what the page says of one composition. */
record CompositionSection(PackageFacts facts, Composition composition) {
  /** No screen has room for more frames inside each other, and the template recurses over them. */
  private static final int DEEPEST_NEST = 20;

  private record Verdict(List<String> outer, boolean allowed) {}

  Page.Composition build() {
    String outer = composition.outer();
    return new Page.Composition(
        new Page.Link(composition.name(), facts.idOf(composition.name()) + "-composition"),
        facts.model().name(),
        nest(outer, new Page.Link(outer, facts.idOf(outer)), "", 1, new HashSet<>()),
        composition.embeds().stream().map(this::point).toList());
  }

  /** Opens each language once, as boxes may nest without end. */
  private Page.Nest nest(String grammar, Page.Link name, String at, int depth, Set<String> opened) {
    List<Embed> hosted =
        composition.embeds().stream().filter(embed -> embed.hostGrammar().equals(grammar)).toList();
    if (hosted.isEmpty()) {
      return new Page.Nest(name, at, "", List.of());
    }
    if (depth == DEEPEST_NEST) {
      return new Page.Nest(name, at, "holds more, listed below", List.of());
    }
    if (!opened.add(grammar)) {
      return new Page.Nest(name, at, "holds the same again", List.of());
    }
    List<Page.Nest> inner = new ArrayList<>();
    for (Embed embed : hosted) {
      Page.Link rule = facts.qualifiedLink(embed.innerGrammar(), embed.innerRule());
      String point = (embed.isInString() ? "in " : "at ") + embed.hostRule();
      inner.add(nest(embed.innerGrammar(), rule, point, depth + 1, opened));
    }
    return new Page.Nest(name, at, "", inner);
  }

  private Page.Point point(Embed embed) {
    Optional<Analysis> inner = facts.analysis(embed.innerGrammar());
    Optional<Analysis> host = facts.analysis(embed.hostGrammar());
    List<Page.Overlap> overlaps = List.of();
    String remark;
    if (embed.enclosure().isPresent()) {
      remark = "A part of each such node is always boxed, so the two languages do not compete.";
    } else if (embed.isInString()) {
      remark = "The box lies inside a token, so the two languages do not compete for its start.";
    } else if (inner.isEmpty() || host.isEmpty()) {
      remark = "Start tokens can be compared once both grammars are free of mistakes.";
    } else {
      int mode = inner.get().tables().entry(embed.innerRule()).orElseThrow().mode();
      Optional<Map<SharedTexts.Both, String>> shared =
          SharedTexts.of(inner.get().tables(), mode, host.get().tables());
      if (shared.isEmpty()) {
        remark = "The two lexers are too large to compare.";
      } else {
        overlaps = overlaps(embed, inner.get(), host.get(), shared.get());
        remark = overlaps.isEmpty() ? "No token can start both languages here." : "";
      }
    }
    String hint =
        clause(embed.hintExcludes() ? "not starting with" : "starting with", embed.hint())
            + clause("eagerly with", embed.eager());
    return new Page.Point(
        facts.qualifiedLink(embed.innerGrammar(), embed.innerRule()),
        facts.qualifiedLink(embed.hostGrammar(), embed.hostRule()),
        hint.strip(),
        remark,
        overlaps);
  }

  private static String clause(String words, List<String> tokens) {
    return tokens.isEmpty()
        ? ""
        : tokens.stream()
            .map(TokenNames::written)
            .collect(Collectors.joining(" | ", words + " ", " "));
  }

  private List<Page.Overlap> overlaps(
      Embed embed, Analysis inner, Analysis host, Map<SharedTexts.Both, String> shared) {
    Set<String> innerStarts = inner.startTokensOf(embed.innerRule());
    Set<String> hostStarts = host.startTokensOf(embed.hostRule());
    Map<String, List<String>> rivals = new LinkedHashMap<>();
    Map<String, String> examples = new LinkedHashMap<>();
    shared.forEach(
        (both, text) -> {
          if (innerStarts.contains(both.inner()) && hostStarts.contains(both.outer())) {
            rivals
                .computeIfAbsent(both.inner(), unused -> new ArrayList<>())
                .add(TokenNames.written(both.outer()));
            examples.putIfAbsent(both.inner(), text);
          }
        });
    // Dozens of keywords are each just a name to the other language, and share a row.
    Map<Verdict, Page.Overlap> rows = new LinkedHashMap<>();
    rivals.forEach(
        (token, outer) -> {
          boolean allowed = embed.hint().contains(token) != embed.hintExcludes();
          String example = examples.getOrDefault(token, "");
          rows.computeIfAbsent(
                  new Verdict(outer, allowed),
                  unused -> new Page.Overlap(new ArrayList<>(), outer, example, allowed))
              .inner()
              .add(TokenNames.written(token));
        });
    return List.copyOf(rows.values());
  }
}
