package dev.langbox.view;

import dev.langbox.Box;
import dev.langbox.Node;
import dev.langbox.document.Document;
import dev.langbox.tree.BoxList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A box inside a string. Two are equal when they have the same place in the same text. */
public final class QuotedBox implements Box {
  private final Position.Scope host;
  private final BoxList.Placed placed;

  QuotedBox(Position.Scope host, BoxList.Placed placed) {
    this.host = host;
    this.placed = placed;
  }

  /** Returns this box in a document with the same text, if it is still there. */
  public BoxList.@Nullable Placed in(Document document) {
    return document.text() == host.text() ? document.quotedAt(from()) : null;
  }

  @Override
  public int from() {
    return placed.from();
  }

  @Override
  public int to() {
    return placed.to();
  }

  @Override
  public String language() {
    return placed.box().embedding().language();
  }

  @Override
  public String text() {
    return Origin.contentOf(placed).text().toString();
  }

  @Override
  public Node content() {
    return Position.rootOf(host.inside(placed), null).node();
  }

  @Override
  public List<Box> boxes() {
    return List.of();
  }

  @Override
  public boolean isCommitted() {
    return placed.box().committed();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof QuotedBox box
        && host.text() == box.host.text()
        && from() == box.from()
        && language().equals(box.language());
  }

  @Override
  public int hashCode() {
    return 31 * from() + to();
  }

  @Override
  public String toString() {
    return language() + " " + from() + ".." + to();
  }
}
