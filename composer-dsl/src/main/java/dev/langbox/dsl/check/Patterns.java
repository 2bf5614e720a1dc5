package dev.langbox.dsl.check;

import dev.langbox.dsl.pattern.Measured;
import dev.langbox.dsl.pattern.PatternParser;
import dev.langbox.dsl.syntax.GrammarSyntax;
import dev.langbox.dsl.syntax.GrammarSyntax.Fragment;
import dev.langbox.dsl.syntax.Lexeme;
import dev.langbox.dsl.syntax.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Checks a grammar's fragments, and gives its tokens' patterns with the fragments written out. */
final class Patterns {
  private final GrammarSyntax grammar;
  private final Problems problems;
  private final Map<String, Fragment> fragments = new LinkedHashMap<>();

  /** A fragment is built twice, since {@code [^a]} in any case cannot be had from {@code [^a]}. */
  private final Map<Variant, Measured> expanded = new HashMap<>();

  private record Variant(String fragment, boolean ignoresCase) {}

  Patterns(GrammarSyntax grammar, Problems problems) {
    this.grammar = grammar;
    this.problems = problems;
    for (Fragment fragment : grammar.fragments()) {
      if (fragments.putIfAbsent(fragment.name().text(), fragment) != null) {
        problems.report(
            fragment.name(), "fragment " + fragment.name().shown() + " is already declared");
      }
    }
    for (Graph.Component component : Graph.components(fragments.keySet(), this::references)) {
      Fragment first = fragment(component.first());
      if (component.cyclic()) {
        problems.report(
            first.name(),
            "fragment " + first.name().shown() + " refers to itself" + component.through());
      } else {
        build(first, false);
        build(first, true);
      }
    }
  }

  /** Returns a pattern or literal that must match something, unless it has a syntax error. */
  Optional<Measured> of(Lexeme written, String subject) {
    if (written.isLiteral()) {
      // The scanner has reported an empty literal.
      return Optional.of(written.text())
          .filter(text -> !text.isEmpty())
          .map(text -> Measured.literal(text, grammar.ignoresCase()));
    }
    Optional<Measured> pattern = PatternParser.parse(written, false, this::expand, problems);
    if (pattern.isPresent() && !pattern.get().matchesSome()) {
      problems.report(written, subject + " matches nothing");
    }
    return pattern;
  }

  /** Likewise, for one that must not match the empty string. */
  Optional<Measured> nonEmpty(Lexeme written, String subject) {
    Optional<Measured> pattern = of(written, subject);
    if (pattern.isPresent() && pattern.get().matchesEmpty()) {
      problems.report(written, subject + " matches the empty string");
    }
    return pattern;
  }

  private Fragment fragment(String name) {
    return Objects.requireNonNull(fragments.get(name));
  }

  private List<String> references(String fragment) {
    List<String> names = new ArrayList<>();
    PatternParser.Fragments collector =
        (name, ignoresCase) -> {
          names.add(name.text());
          return expand(name, ignoresCase);
        };
    PatternParser.parse(fragment(fragment).pattern(), false, collector, problems);
    return names;
  }

  private void build(Fragment fragment, boolean ignoresCase) {
    Variant variant = new Variant(fragment.name().text(), ignoresCase);
    PatternParser.parse(fragment.pattern(), ignoresCase, this::expand, problems)
        .ifPresent(pattern -> expanded.put(variant, pattern));
  }

  private Optional<Measured> expand(Lexeme name, boolean ignoresCase) {
    if (!fragments.containsKey(name.text()) && !grammar.damage().mayDeclare(name.text())) {
      problems.report(
          name,
          "unknown fragment "
              + name.shown()
              + Spelling.suggestion(name, fragments.keySet().stream(), problems));
    }
    return Optional.ofNullable(expanded.get(new Variant(name.text(), ignoresCase)));
  }
}
