package dev.langbox;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A part of a snapshot's syntax tree. Nodes are cheap views, equal when they show the same part.
 */
public interface Node extends Range {
  /**
   * Returns the text from the first token to the last. In a string, it is decoded as {@link
   * Box#text} is.
   */
  String text();

  /** Returns the offset of the first token. */
  @Override
  int from();

  /** Returns the offset after the last token. */
  @Override
  int to();

  /** Whether error recovery put this node in, for something that the text lacks. */
  boolean isMissing();

  /** Returns {@code Rule} or {@code Rule.Alternative}; for a token, its name or quoted literal. */
  String kind();

  /** Returns the nodes and tokens directly inside, in order. A box has just its content. */
  List<Node> children();

  /** Returns the node that has this one as a child. */
  Optional<Node> parent();

  /** Returns this node and all inside it, each before its children, entering boxes too. */
  Stream<Node> descendants();
}
