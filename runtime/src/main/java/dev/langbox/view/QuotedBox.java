package dev.langbox.view;

import dev.langbox.Box;
import dev.langbox.Node;
import dev.langbox.document.Document;
import dev.langbox.text.Rope;
import dev.langbox.tree.BoxList;
import dev.langbox.tree.LanguageBox;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A box inside a string. */
public final class QuotedBox extends ShownBox {
  private final Position.Scope host;
  private final BoxList.Placed placed;

  QuotedBox(Position.Scope host, BoxList.Placed placed) {
    this.host = host;
    this.placed = placed;
  }

  /** Returns this box in a document with the same text, if it is still there. */
  public BoxList.@Nullable Placed in(Document document) {
    return document.text() == source() ? document.quotedAt(from()) : null;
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
  Rope source() {
    return host.text();
  }

  @Override
  int depth() {
    return 0;
  }

  @Override
  LanguageBox box() {
    return placed.box();
  }
}
