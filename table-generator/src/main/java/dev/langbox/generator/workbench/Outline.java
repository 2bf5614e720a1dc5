package dev.langbox.generator.workbench;

import dev.langbox.Box;
import dev.langbox.BoxNode;
import dev.langbox.Choice;
import dev.langbox.Node;
import dev.langbox.Range;
import dev.langbox.Snapshot;
import dev.langbox.Token;
import dev.langbox.generator.support.TokenNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** Shows a snapshot as lines of text. Lines and columns start at 1; columns count code points. */
public final class Outline {
  static final char BOX_START = '⟦';
  static final char BOX_END = '⟧';

  /** Deeper lines state their depth, or a long chain of operators would fill gigabytes. */
  private static final int MAX_INDENTATION = 60;

  private final Snapshot<?> snapshot;

  private record Pending<T>(T item, String label, int depth) {}

  /** Takes the snapshot to show. */
  public Outline(Snapshot<?> snapshot) {
    this.snapshot = snapshot;
  }

  /** Returns the tree, the boxes and the errors, as the sections of a case would hold them. */
  public List<String> all() {
    List<String> lines = new ArrayList<>();
    for (Aspect aspect : List.of(Aspect.TREE, Aspect.BOXES, Aspect.ERRORS)) {
      lines.add(CaseFile.SECTION + " " + aspect.word());
      lines.addAll(of(aspect));
    }
    return lines;
  }

  /** Returns the text with ⟦ and ⟧ round each box. */
  public String drawing() {
    StringBuilder drawing = new StringBuilder();
    draw(0, snapshot.length(), snapshot.boxes(), drawing);
    return drawing.toString();
  }

  private void draw(int from, int to, List<Box> boxes, StringBuilder drawing) {
    int offset = from;
    for (Box box : boxes) {
      drawing.append(snapshot.text(offset, box.from())).append(BOX_START);
      draw(box.from(), box.to(), box.boxes(), drawing);
      drawing.append(BOX_END);
      offset = box.to();
    }
    drawing.append(snapshot.text(offset, to));
  }

  List<String> of(Aspect aspect) {
    return switch (aspect) {
      case TREE -> tree();
      case BOXES -> boxes();
      case CHOICES -> snapshot.choices().stream().map(this::quotedText).toList();
      case ERRORS -> errors();
    };
  }

  private List<String> tree() {
    List<String> lines = new ArrayList<>();
    Deque<Pending<Node>> pending = new ArrayDeque<>();
    pending.push(new Pending<>(snapshot.root(), "", 0));
    while (!pending.isEmpty()) {
      Pending<Node> next = pending.pop();
      Node node = next.item();
      String label = next.label().isEmpty() ? "" : next.label() + ": ";
      lines.add(indentation(next.depth()) + label + describe(node));
      Map<Node, String> labels = node instanceof LabelledNode known ? known.labels() : Map.of();
      List<Node> children = node.isMissing() ? List.of() : node.children();
      for (int i = children.size() - 1; i >= 0; i--) {
        Node child = children.get(i);
        pending.push(new Pending<>(child, labels.getOrDefault(child, ""), next.depth() + 1));
      }
    }
    return lines;
  }

  private static String describe(Node node) {
    String kind = TokenNames.written(node.kind());
    if (node.isMissing()) {
      return kind + " (missing)";
    } else if (node instanceof BoxNode box) {
      return kind + " (" + box.language() + ")";
    } else if (node instanceof Token && !kind.equals(quote(node.text()))) {
      return kind + " " + quote(node.text());
    }
    return kind;
  }

  private List<String> boxes() {
    List<String> lines = new ArrayList<>();
    Deque<Pending<Box>> pending = new ArrayDeque<>();
    snapshot.boxes().forEach(box -> pending.add(new Pending<>(box, "", 0)));
    while (!pending.isEmpty()) {
      Pending<Box> next = pending.pop();
      lines.add(indentation(next.depth()) + describe(next.item(), next.item().language()));
      List<Box> inner = next.item().boxes();
      for (int i = inner.size() - 1; i >= 0; i--) {
        pending.push(new Pending<>(inner.get(i), "", next.depth() + 1));
      }
    }
    for (Choice choice : snapshot.choices()) {
      lines.add(describe(choice, "choice of " + choice.language()));
    }
    return lines;
  }

  private String describe(Range range, String what) {
    return place(range.from()) + " " + what + " " + quotedText(range);
  }

  private String quotedText(Range range) {
    return quote(snapshot.text(range.from(), range.to()));
  }

  private List<String> errors() {
    return snapshot.errors().stream()
        .map(error -> place(error.from()) + " " + error.message().replaceAll("\\R", " "))
        .toList();
  }

  private String place(int offset) {
    int line = snapshot.lineOf(offset);
    String before = snapshot.text(snapshot.lineStart(line), offset);
    return (line + 1) + ":" + (before.codePointCount(0, before.length()) + 1);
  }

  private static String indentation(int depth) {
    return "  ".repeat(Math.min(depth, MAX_INDENTATION))
        + (depth > MAX_INDENTATION ? "[" + depth + "] " : "");
  }

  static String quote(String text) {
    return TokenNames.written("\"" + text + "\"");
  }
}
