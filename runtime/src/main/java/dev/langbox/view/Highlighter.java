package dev.langbox.view;

import dev.langbox.Highlight;
import dev.langbox.document.Document;
import dev.langbox.document.Site;
import dev.langbox.lex.Frames;
import dev.langbox.lex.Lexer;
import dev.langbox.lex.Work;
import dev.langbox.table.Grammar;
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
    List<Highlight> spans = new ArrayList<>();
    for (Highlight token : tokens(document, from, to)) {
      BoxList.Placed quoted = document.quotedWithin(token.from(), token.to());
      if (quoted == null) {
        spans.add(token);
        continue;
      }
      // The quotes keep the string's style, and the content has its own language's.
      Origin origin = Origin.of(quoted);
      spans.add(new Styled(token.from(), quoted.from(), token.style(), token.language()));
      for (Highlight inner :
          tokens(Origin.contentOf(quoted), origin.unmap(from), origin.unmap(to))) {
        spans.add(
            new Styled(
                origin.map(inner.from()), origin.map(inner.to()), inner.style(), inner.language()));
      }
      spans.add(new Styled(quoted.to(), token.to(), token.style(), token.language()));
    }
    spans.removeIf(span -> span.to() <= from || span.from() >= to);
    return Collections.unmodifiableList(spans);
  }

  private static List<Highlight> tokens(Document document, int from, int to) {
    List<Highlight> spans = new ArrayList<>();
    Deque<Site> layers = new ArrayDeque<>(List.of(document.outer()));
    while (!layers.isEmpty() && from < to) {
      Site site = layers.pop();
      Cursor cursor = new Cursor(site.layer().root(), site.from());
      Leaf first = cursor.seek(Math.max(from, site.from()));
      if (first == null) {
        continue;
      }
      Frames modes = first.before().modes();
      Lexer lexer = new Lexer(site.layer().grammar(), document.text(), new Work());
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
            modes = fault.resumed().modes();
          } else if (offset == cursor.start()) {
            modes = leaf.before().modes();
          }
          String style;
          if (fault != null
              && fault.cause().quoted() >= 0
              && offset == cursor.start() + fault.skippedFrom()) {
            style = site.layer().grammar().symbol(fault.cause().quoted()).style();
            offset = cursor.start() + fault.skippedTo();
          } else {
            modes = lexer.scan(offset, barrier, modes);
            style = styleOf(lexer, cursor, site.layer().grammar());
            offset = lexer.end();
          }
          if (!style.isEmpty() && offset > from) {
            spans.add(new Styled(start, offset, style, site.layer().grammar().name()));
          }
        }
        if (box != null && box.from() < to) {
          layers.push(box);
          offset = box.to();
        }
      }
    }
    spans.sort(Comparator.comparingInt(Highlight::from));
    return spans;
  }

  /** A soft keyword that was read as a name has the name's style. */
  private static String styleOf(Lexer lexer, Cursor cursor, Grammar grammar) {
    Leaf leaf = cursor.seek(lexer.end() - 1);
    boolean isShifted = leaf != null && lexer.end() > cursor.start() + leaf.lead();
    return grammar.symbol(isShifted ? cursor.terminal(grammar) : lexer.terminal()).style();
  }
}
