package dev.langbox.swing;

import dev.langbox.BoxNode;
import dev.langbox.Node;
import dev.langbox.Range;
import dev.langbox.Snapshot;
import dev.langbox.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import javax.swing.tree.TreeNode;
import org.jspecify.annotations.Nullable;

/** A row of the tree panel: a node, or a run of a long list of them. It fills itself on demand. */
final class TreeItem implements TreeNode, Range {
  /** Longer lists are split into runs, so that opening a row never makes thousands of others. */
  private static final int MAX_CHILDREN = 100;

  private final Snapshot<?> snapshot;
  private final @Nullable TreeItem parent;
  private final List<Node> siblings;
  private final int first;
  private final int count;
  private @Nullable List<TreeItem> children;

  TreeItem(Snapshot<?> snapshot) {
    this(snapshot, null, List.of(snapshot.root()), 0, 1);
  }

  private TreeItem(
      Snapshot<?> snapshot, @Nullable TreeItem parent, List<Node> siblings, int first, int count) {
    this.snapshot = snapshot;
    this.parent = parent;
    this.siblings = siblings;
    this.first = first;
    this.count = count;
  }

  Snapshot<?> snapshot() {
    return snapshot;
  }

  Optional<Node> node() {
    return count == 1 ? Optional.of(siblings.get(first)) : Optional.empty();
  }

  List<TreeItem> items() {
    if (children == null) {
      List<Node> nodes = node().map(Node::children).orElse(siblings);
      int start = count == 1 ? 0 : first;
      int end = count == 1 ? nodes.size() : first + count;
      int run = 1;
      while ((long) run * MAX_CHILDREN < end - start) {
        run *= MAX_CHILDREN;
      }
      children = new ArrayList<>();
      for (int index = start; index < end; index += run) {
        children.add(new TreeItem(snapshot, this, nodes, index, Math.min(run, end - index)));
      }
    }
    return children;
  }

  @Override
  public int from() {
    return siblings.get(first).from();
  }

  @Override
  public int to() {
    return siblings.get(first + count - 1).to();
  }

  @Override
  public TreeNode getChildAt(int index) {
    return items().get(index);
  }

  @Override
  public int getChildCount() {
    return items().size();
  }

  @Override
  public @Nullable TreeNode getParent() {
    return parent;
  }

  @Override
  public int getIndex(TreeNode child) {
    return child instanceof TreeItem item ? items().indexOf(item) : -1;
  }

  @Override
  public boolean getAllowsChildren() {
    return true;
  }

  @Override
  public boolean isLeaf() {
    return items().isEmpty();
  }

  @Override
  public Enumeration<TreeItem> children() {
    return Collections.enumeration(items());
  }

  @Override
  public String toString() {
    if (count > 1) {
      return "[" + (first + 1) + " … " + (first + count) + "]";
    }
    Node node = siblings.get(first);
    if (node.isMissing()) {
      return node.kind() + " (missing)";
    }
    if (node instanceof BoxNode box) {
      return box.language() + " box";
    }
    boolean hasOwnText = node instanceof Token && !node.kind().startsWith("\"");
    return hasOwnText ? node.kind() + "  " + Labels.excerpt(snapshot, from(), to()) : node.kind();
  }
}
