package dev.langbox.swing;

import dev.langbox.BoxNode;
import dev.langbox.Node;
import dev.langbox.Token;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JTree;
import javax.swing.tree.TreeCellRenderer;
import org.jspecify.annotations.Nullable;

/** Draws a row of the tree panel in the editor's colours. */
final class TreeItemRenderer implements TreeCellRenderer {
  private final EditorPane pane;
  private final JLabel label = Labels.plain(new JLabel());

  TreeItemRenderer(EditorPane pane) {
    this.pane = pane;
    label.setBorder(BorderFactory.createEmptyBorder(1, 3, 1, 3));
  }

  @Override
  public Component getTreeCellRendererComponent(
      JTree tree,
      Object value,
      boolean isSelected,
      boolean isExpanded,
      boolean isLeaf,
      int row,
      boolean hasFocus) {
    Palette palette = pane.theme().palette();
    Node node = value instanceof TreeItem item ? item.node().orElse(null) : null;
    label.setText(String.valueOf(value));
    label.setFont(node instanceof BoxNode ? tree.getFont().deriveFont(Font.BOLD) : tree.getFont());
    label.setForeground(colorOf(node, palette));
    label.setBackground(palette.selection());
    label.setOpaque(isSelected);
    return label;
  }

  private Color colorOf(@Nullable Node node, Palette palette) {
    if (node == null) {
      return palette.faint();
    }
    if (node.isMissing()) {
      return palette.error();
    }
    if (node instanceof BoxNode) {
      return palette.box(0);
    }
    return node instanceof Token ? pane.theme().colorOf("keyword") : palette.text();
  }
}
