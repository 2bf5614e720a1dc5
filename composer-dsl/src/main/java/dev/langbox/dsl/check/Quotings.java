package dev.langbox.dsl.check;

import dev.langbox.dsl.model.Quoting;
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
  private final Map<String, Draft> drafts = new HashMap<>();

  private record Draft(QuotingSyntax.Delimiters delimiters, Map<Key, Quoting.Escape> escapes) {}

  /** A literal escape and numeric ones may start alike, since the longest match wins. */
  private record Key(String text, int radix) {}

  Quotings(Scope scope, Problems problems) {
    this.scope = scope;
    this.problems = problems;
    QuotingSyntax written = scope.grammar().quotings();
    written.delimiters().forEach(this::declare);
    written.escapes().forEach(escape -> escape.tokens().forEach(token -> add(token, escape)));
  }

  /** Returns the quoting of a token, which is needed to {@code purpose}. */
  Optional<Quoting> of(Lexeme token, String purpose) {
    return draft(token, purpose)
        .map(
            draft ->
                new Quoting(
                    draft.delimiters().open().text(),
                    draft.delimiters().close().text(),
                    List.copyOf(draft.escapes().values())));
  }

  private void declare(QuotingSyntax.Delimiters delimiters) {
    Lexeme token = delimiters.token();
    scope.lexedToken(token, "be quoted").ifPresent(unused -> scope.token(token, "be quoted"));
    if (drafts.putIfAbsent(token.text(), new Draft(delimiters, new LinkedHashMap<>())) != null) {
      problems.report(token, token.shown() + " is already quoted");
    }
  }

  private void add(Lexeme token, QuotingSyntax.Escaping written) {
    int radix = written.escape() instanceof Quoting.Numeric numeric ? numeric.radix() : 0;
    Key key = new Key(written.text().text(), radix);
    Optional<Draft> draft = draft(token, "have escapes");
    if (draft.isPresent() && draft.get().escapes().putIfAbsent(key, written.escape()) != null) {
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
