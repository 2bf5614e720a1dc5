package dev.langbox.lsp;

import dev.langbox.Highlight;
import dev.langbox.Node;
import dev.langbox.Snapshot;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.jspecify.annotations.Nullable;

/** Folds whole lines: the outermost node that starts on each, and comments. */
final class Folds {
  private final Snapshot<?> snapshot;
  private final NavigableMap<Integer, FoldingRange> byStartLine = new TreeMap<>();

  private Folds(Snapshot<?> snapshot) {
    this.snapshot = snapshot;
  }

  static List<FoldingRange> of(Snapshot<?> snapshot) {
    Folds folds = new Folds(snapshot);
    folds.addNodes();
    folds.addComments();
    return folds.nested();
  }

  private void addNodes() {
    Deque<Node> pending = new ArrayDeque<>(snapshot.root().children());
    while (!pending.isEmpty()) {
      Node node = pending.remove();
      int first = snapshot.lineOf(node.from());
      if (first < snapshot.lineOf(node.to())) {
        add(first, lastFoldedLine(node), null);
        pending.addAll(node.children());
      }
    }
  }

  /** Leaves out the blanks that end a node, and a last line that only closes brackets. */
  private int lastFoldedLine(Node node) {
    int end = node.to();
    while (end > node.from() && snapshot.text(end - 1, end).isBlank()) {
      end--;
    }
    int line = snapshot.lineOf(end);
    boolean hasWord =
        snapshot
            .text(snapshot.lineStart(line), end)
            .codePoints()
            .anyMatch(Character::isLetterOrDigit);
    return hasWord ? line : line - 1;
  }

  /** Comments that start neighbouring lines fold as one. */
  private void addComments() {
    int first = 0;
    int last = -2;
    for (Highlight highlight : snapshot.highlights(0, snapshot.length())) {
      if (highlight.style().equals("comment") && startsItsLine(highlight)) {
        int line = snapshot.lineOf(highlight.from());
        if (line > last + 1) {
          add(first, last, FoldingRangeKind.Comment);
          first = line;
        }
        last = snapshot.lineOf(highlight.to() - 1);
      }
    }
    add(first, last, FoldingRangeKind.Comment);
  }

  private boolean startsItsLine(Highlight highlight) {
    return snapshot
        .text(highlight.from() - snapshot.columnOf(highlight.from()), highlight.from())
        .isBlank();
  }

  private void add(int first, int last, @Nullable String kind) {
    if (first < last) {
      FoldingRange fold = new FoldingRange(first, last);
      fold.setKind(kind);
      byStartLine.putIfAbsent(first, fold);
    }
  }

  /** Where one fold ends on the line that starts a later one, the line goes to the later. */
  private List<FoldingRange> nested() {
    Deque<FoldingRange> open = new ArrayDeque<>();
    for (FoldingRange fold : byStartLine.values()) {
      while (!open.isEmpty() && open.element().getEndLine() < fold.getEndLine()) {
        FoldingRange earlier = open.pop();
        earlier.setEndLine(Math.min(earlier.getEndLine(), fold.getStartLine() - 1));
      }
      open.push(fold);
    }
    return byStartLine.values().stream()
        .filter(fold -> fold.getStartLine() < fold.getEndLine())
        .toList();
  }
}
