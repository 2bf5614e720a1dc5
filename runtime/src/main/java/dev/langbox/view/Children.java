package dev.langbox.view;

import dev.langbox.Node;
import dev.langbox.NodeList;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A node's children that carry a label, or all of them. */
public final class Children<T extends Node> extends AbstractList<T>
    implements NodeList<T>, RandomAccess {
  private final Position parent;
  private final @Nullable String label;
  private final Class<T> type;
  private final List<Position> positions;

  public Children(Position parent, @Nullable String label, Class<T> type) {
    this.parent = parent;
    this.label = label;
    this.type = type;
    positions = parent.children(label);
  }

  @Override
  public T get(int index) {
    return type.cast(positions.get(index).node());
  }

  @Override
  public int size() {
    return positions.size();
  }

  @Override
  public int from() {
    if (!positions.isEmpty()) {
      return positions.get(0).from();
    }
    return label == null ? parent.from() : parent.placeOfAbsent(label);
  }

  @Override
  public int to() {
    return positions.isEmpty() ? from() : positions.get(size() - 1).to();
  }
}
