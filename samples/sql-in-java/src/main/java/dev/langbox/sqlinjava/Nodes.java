package dev.langbox.sqlinjava;

import dev.langbox.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Searches trees without recursion, since a long sum is a deep tree. */
final class Nodes {
  private Nodes() {}

  /** Returns, in order, the wanted nodes that lie in no other wanted node. */
  static List<Node> outermost(Node root, Predicate<Node> wanted) {
    List<Node> found = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (wanted.test(node)) {
        found.add(node);
      } else {
        List<Node> children = node.children();
        for (int i = children.size() - 1; i >= 0; i--) {
          pending.push(children.get(i));
        }
      }
    }
    return found;
  }

  /** Returns a node and those round it, innermost first. */
  static Stream<Node> outwardsFrom(Node node) {
    return Stream.iterate(node, Objects::nonNull, inner -> inner.parent().orElse(null));
  }

  /** Goes up from a node for as long as the parent passes a test. */
  static Node climb(Node node, Predicate<Node> isPassed) {
    Node reached = node;
    while (isPassed.test(parentOf(reached))) {
      reached = parentOf(reached);
    }
    return reached;
  }

  /** The node must not be a root. */
  static Node parentOf(Node node) {
    return node.parent().orElseThrow();
  }
}
