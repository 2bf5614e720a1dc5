package dev.langbox.lsp;

import dev.langbox.Node;
import dev.langbox.Snapshot;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SelectionRange;
import org.jspecify.annotations.Nullable;

/** Grows a selection from a token through the nodes round it, out of boxes too. */
final class Selections {
  /** Each step is one more level of JSON, and readers limit those: Gson to 255, serde to 128. */
  static final int MAX_STEPS = 100;

  private Selections() {}

  static List<SelectionRange> at(Snapshot<?> snapshot, List<Position> positions) {
    return positions.stream()
        .map(position -> around(snapshot, Positions.offset(snapshot, position)))
        .toList();
  }

  private static SelectionRange around(Snapshot<?> snapshot, int offset) {
    Span whole = new Span(0, snapshot.length());
    Deque<Span> steps = new ArrayDeque<>();
    for (Node node = childAt(snapshot.root(), offset); node != null; node = childAt(node, offset)) {
      Span span = new Span(node.from(), node.to());
      if (!span.equals(steps.peekLast()) && !span.equals(whole)) {
        steps.add(span);
      }
      if (steps.size() == MAX_STEPS) {
        steps.remove();
      }
    }
    SelectionRange selection =
        new SelectionRange(Positions.range(snapshot, whole.from(), whole.to()), null);
    for (Span step : steps) {
      selection = new SelectionRange(Positions.range(snapshot, step.from(), step.to()), selection);
    }
    return selection;
  }

  /** Between two children, the one that starts at the offset wins. */
  private static @Nullable Node childAt(Node parent, int offset) {
    Node found = null;
    for (Node child : parent.children()) {
      if (child.from() > offset) {
        break;
      }
      if (offset <= child.to() && child.from() < child.to()) {
        found = child;
      }
    }
    return found;
  }
}
