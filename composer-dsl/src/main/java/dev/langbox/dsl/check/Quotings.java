package dev.langbox.dsl.check;

import dev.langbox.dsl.model.Quoting;
import dev.langbox.dsl.pattern.JavaPattern;
import dev.langbox.dsl.pattern.Measured;
import dev.langbox.dsl.pattern.PatternParser;
import dev.langbox.dsl.pattern.RangeAllowance;
import dev.langbox.dsl.syntax.Lexeme;
import dev.langbox.dsl.syntax.Problems;
import dev.langbox.dsl.syntax.QuotingSyntax;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks how the content of a grammar's quoted tokens is read. */
final class Quotings {
  private final Scope scope;
  private final Problems problems;
  private final RangeAllowance allowance = new RangeAllowance();
  private final Map<String, Draft> drafts = new HashMap<>();

  /** A token's ways by their openers, and the escapes of those that have none of their own. */
  private record Draft(Map<String, Way> ways, Map<Key, Quoting.Escape> escapes) {}

  private record Way(
      Quoting.Form form, String open, String close, Optional<Map<Key, Quoting.Escape>> escapes) {}

  /** A literal escape and numeric ones may start alike, since the longest match wins. */
  private record Key(String text, int radix) {}

  Quotings(Scope scope, Problems problems) {
    this.scope = scope;
    this.problems = problems;
    QuotingSyntax written = scope.grammar().quotings();
    written.delimiters().forEach(this::declare);
    for (QuotingSyntax.Escaping escape : written.escapes()) {
      for (Lexeme token : escape.tokens()) {
        draft(token, "have escapes").ifPresent(draft -> add(token, escape, draft.escapes));
      }
    }
  }

  boolean isQuoted(Lexeme symbol) {
    return symbol.isName() && drafts.containsKey(symbol.text());
  }

  /** Returns the quotings of a token, which needs one to {@code purpose}. */
  List<Quoting> of(Lexeme token, String purpose) {
    return draft(token, purpose).stream()
        .flatMap(
            draft ->
                draft.ways.values().stream()
                    .map(
                        way ->
                            new Quoting(
                                way.form,
                                way.open,
                                way.close,
                                List.copyOf(way.escapes.orElse(draft.escapes).values()))))
        .toList();
  }

  /** Returns a literal or a pattern for the runtime to match, unless it has a mistake. */
  static Optional<String> pattern(
      Lexeme written, String subject, RangeAllowance allowance, Problems problems) {
    if (written.isLiteral()) {
      return Optional.of(JavaPattern.ofLiteral(written.text()));
    }
    PatternParser.Fragments none =
        (name, ignoresCase) -> {
          problems.report(name, subject + " cannot use a fragment");
          return Optional.empty();
        };
    Optional<Measured> pattern = PatternParser.parse(written, false, none, allowance, problems);
    Optional<String> translated = pattern.flatMap(JavaPattern::of);
    if (pattern.isPresent() && (pattern.get().matchesEmpty() || !pattern.get().matchesSome())) {
      problems.report(
          written,
          subject
              + (pattern.get().matchesSome() ? " matches the empty string" : " matches nothing"));
    } else if (pattern.isPresent() && translated.isEmpty()) {
      problems.report(written, "this pattern is too large for " + subject);
    }
    return translated;
  }

  private void declare(QuotingSyntax.Delimiters written) {
    Lexeme token = written.token();
    Lexeme open = written.open();
    Lexeme close = written.close();
    scope.lexedToken(token, "be quoted").ifPresent(unused -> scope.token(token, "be quoted"));
    Optional<Map<Key, Quoting.Escape>> own = written.escapes().map(listed -> new LinkedHashMap<>());
    written.escapes().orElse(List.of()).forEach(escape -> add(token, escape, own.orElseThrow()));
    Way way;
    if (open.isName() || close.isName()) {
      way = new Way(Quoting.Form.TOKENS, delimitingToken(open), delimitingToken(close), own);
    } else if (open.isLiteral() && close.isLiteral()) {
      way = new Way(Quoting.Form.LITERALS, open.text(), close.text(), own);
    } else {
      way =
          new Way(
              Quoting.Form.PATTERNS,
              pattern(open, "a delimiter", allowance, problems).orElse(""),
              pattern(close, "a delimiter", allowance, problems).orElse(""),
              own);
    }
    Draft draft =
        drafts.computeIfAbsent(
            token.text(), name -> new Draft(new LinkedHashMap<>(), new LinkedHashMap<>()));
    if (draft.ways.putIfAbsent(open.kind() + open.text(), way) != null) {
      problems.report(token, token.shown() + " is already quoted");
    }
  }

  private String delimitingToken(Lexeme written) {
    if (!written.isName()) {
      problems.report(written, "if one delimiter is a token's name, the other must be one too");
      return "";
    }
    return scope.token(written, "delimit a string").orElse("");
  }

  private void add(Lexeme token, QuotingSyntax.Escaping written, Map<Key, Quoting.Escape> escapes) {
    int radix = written.escape() instanceof Quoting.Numeric numeric ? numeric.radix() : 0;
    if (escapes.putIfAbsent(new Key(written.text().text(), radix), written.escape()) != null) {
      problems.report(
          written.text(), token.shown() + " already has the escape " + written.text().shown());
    }
  }

  private Optional<Draft> draft(Lexeme token, String purpose) {
    Draft draft = drafts.get(token.text());
    if (draft == null
        && scope.token(token, purpose).isPresent()
        && !scope.grammar().damage().mentions(token.text())) {
      problems.report(
          token,
          token.shown()
              + " is a token that is not declared 'quoted', so it cannot "
              + purpose
              + "\nSay where its content lies, in grammar "
              + scope.grammar().name().shown()
              + ", as in: quoted "
              + token.text()
              + " between \"'\" and \"'\";");
    }
    return Optional.ofNullable(draft);
  }
}
