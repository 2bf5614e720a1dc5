package dev.langbox.view;

import dev.langbox.Highlight;
import dev.langbox.document.Document;
import dev.langbox.table.Grammar;
import dev.langbox.text.Span;
import dev.langbox.tree.BoxList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Finds the styled tokens of a range. */
final class Highlighter {
  private record Styled(int from, int to, String style, String language) implements Highlight {}

  private Highlighter() {}

  static List<Highlight> highlights(Document document, int from, int to) {
    Scope outer = Scope.outer(document);
    BoxList strings = document.quoted();
    List<Highlight> spans = new ArrayList<>();
    for (Highlight token : tokens(outer, from, to)) {
      // Quotes, placeholders and the code in holes keep the host's styles.
      int start = token.from();
      for (int i = strings.firstReaching(start);
          i < strings.size() && strings.get(i).from() <= token.to();
          i++) {
        Scope box = outer.inside(strings.get(i));
        add(token, start, box.from(), spans);
        for (Span hosts : box.hostsTextIn(Math.max(from, token.from()), Math.min(to, token.to()))) {
          add(token, hosts.from(), Math.min(hosts.to(), box.to()), spans);
        }
        start = box.to();
      }
      add(token, start, token.to(), spans);
    }
    for (int i = strings.firstReaching(from);
        i < strings.size() && strings.get(i).from() < to;
        i++) {
      addPieces(outer.inside(strings.get(i)), from, to, spans);
    }
    spans.removeIf(span -> span.to() <= from || span.from() >= to);
    spans.sort(Comparator.comparingInt(Highlight::from));
    return Collections.unmodifiableList(spans);
  }

  /** Adds the tokens of a box, each without the gaps and holes in it. */
  private static void addPieces(Scope box, int from, int to, List<Highlight> spans) {
    for (Highlight token : tokens(box, box.readBefore(from), box.read(to))) {
      Span range = box.written(token.from(), token.to());
      Highlight whole = new Styled(range.from(), range.to(), token.style(), token.language());
      int start = range.from();
      for (Span hosts : box.hostsTextIn(range.from(), range.to())) {
        add(whole, start, hosts.from(), spans);
        start = hosts.to();
      }
      add(whole, start, range.to(), spans);
    }
  }

  /** Adds what lies of a token in a range. */
  private static void add(Highlight token, int from, int to, List<Highlight> spans) {
    int start = Math.max(from, token.from());
    int end = Math.min(to, token.to());
    if (start < end) {
      spans.add(new Styled(start, end, token.style(), token.language()));
    }
  }

  /** Returns the styled tokens of a layer and of those in it, with the offsets that they read. */
  private static List<Highlight> tokens(Scope scope, int from, int to) {
    List<Highlight> spans = new ArrayList<>();
    Relexing.visit(
        scope,
        from,
        to,
        (site, terminal, start, end, before) -> {
          Grammar grammar = site.layer().grammar();
          String style = grammar.symbol(terminal).style();
          if (!style.isEmpty() && end > from) {
            spans.add(new Styled(start, end, style, grammar.name()));
          }
        });
    return spans;
  }
}
