package dev.langbox.view;

import dev.langbox.Highlight;
import dev.langbox.document.Document;
import dev.langbox.document.Site;
import dev.langbox.lex.Lexer;
import dev.langbox.lex.LexerState;
import dev.langbox.lex.Work;
import dev.langbox.table.Grammar;
import dev.langbox.text.Span;
import dev.langbox.tree.BoxList;
import dev.langbox.tree.Cursor;
import dev.langbox.tree.Fault;
import dev.langbox.tree.Leaf;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** Finds the styled tokens of a range. The tree keeps no comments, so it lexes that range again. */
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

  /**
   * Returns the tokens of a layer and of those in it, with the offsets of the text that they read.
   */
  private static List<Highlight> tokens(Scope scope, int from, int to) {
    List<Highlight> spans = new ArrayList<>();
    Deque<Site> layers = new ArrayDeque<>(List.of(scope.site()));
    while (!layers.isEmpty() && from < to) {
      Site site = layers.pop();
      Cursor cursor = new Cursor(site.layer().root(), site.from());
      Leaf first = cursor.seek(Math.max(from, site.from()));
      if (first == null) {
        continue;
      }
      Grammar grammar = site.layer().grammar();
      LexerState state = first.before();
      Lexer lexer = new Lexer(grammar, scope.text(), new Work());
      int offset = cursor.start();
      for (int index = site.boxes().firstFrom(offset - site.from());
          offset < Math.min(to, site.to());
          index++) {
        Site box = index < site.boxes().size() ? site.enter(index) : null;
        int barrier = box == null ? site.to() : box.from();
        while (offset < Math.min(to, barrier)) {
          int start = offset;
          Leaf leaf = Objects.requireNonNull(cursor.seek(offset));
          Fault fault = leaf.fault();
          // A repair may have changed the modes, or read some text as a string.
          if (fault != null && offset == cursor.start() + fault.skippedTo()) {
            state = fault.resumed();
          } else if (offset == cursor.start()) {
            state = leaf.before();
          }
          String style;
          if (fault != null
              && fault.cause().quoted() >= 0
              && offset == cursor.start() + fault.skippedFrom()) {
            style = grammar.symbol(fault.cause().quoted()).style();
            offset = cursor.start() + fault.skippedTo();
          } else {
            // Skipped text may have been lexed in other contexts, but none of it ran past its end.
            int skippedTo =
                fault == null || grammar.contexts().isEmpty()
                    ? offset
                    : cursor.start() + fault.skippedTo();
            int limit = offset < skippedTo ? Math.min(skippedTo, barrier) : barrier;
            state = state.withModes(lexer.scan(offset, limit, state.modes(), state.context()));
            state = state.withContext(grammar.contextAfter(lexer.terminal(), state.context()));
            style = styleOf(lexer, cursor, grammar);
            offset = lexer.end();
          }
          if (!style.isEmpty() && offset > from) {
            spans.add(new Styled(start, offset, style, grammar.name()));
          }
        }
        if (box != null && box.from() < to) {
          layers.push(box);
          offset = box.to();
        }
      }
    }
    return spans;
  }

  /** A soft keyword that was read as a name has the name's style. */
  private static String styleOf(Lexer lexer, Cursor cursor, Grammar grammar) {
    Leaf leaf = cursor.seek(lexer.end() - 1);
    boolean isShifted = leaf != null && lexer.end() > cursor.start() + leaf.lead();
    return grammar.symbol(isShifted ? cursor.terminal(grammar) : lexer.terminal()).style();
  }
}
