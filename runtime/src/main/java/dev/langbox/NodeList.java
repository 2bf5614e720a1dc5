package dev.langbox;

import java.util.List;

/**
 * The nodes that carry one label. It cannot be changed.
 *
 * @param <T> the type of the nodes
 */
public interface NodeList<T extends Node> extends List<T>, Range {
  /** Returns the start of the first node or, if there is none, where it would stand. */
  @Override
  int from();

  /** Returns the end of the last node or, if there is none, where it would stand. */
  @Override
  int to();
}
