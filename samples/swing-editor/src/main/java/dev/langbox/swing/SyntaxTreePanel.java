package dev.langbox.swing;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTree;
import javax.swing.Timer;
import javax.swing.event.TreeExpansionEvent;
import javax.swing.event.TreeExpansionListener;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;

/**
 * The live syntax tree of an editor, boxes and all. It opens at the caret, and selecting a row
 * selects its text. It does no work while it is hidden. The editor keeps it alive.
 */
@SuppressWarnings("serial")
public final class SyntaxTreePanel extends JPanel {
  /** The tree waits for a pause in typing, so that it never slows a keystroke. */
  private static final int PAUSE_MILLIS = 120;

  /** Swing's tree recurses over depth, and the text decides how deep it goes. */
  private static final int MAX_OPENED_DEPTH = 100;

  private final EditorPane pane;
  private final JTree tree = new JTree(new DefaultTreeModel(null));
  private final Timer pause = new Timer(PAUSE_MILLIS, event -> update());

  /** The rows that the user opened, as child indices from the root, to open again after an edit. */
  private final Set<List<Integer>> opened = new LinkedHashSet<>();

  private boolean isUpdating;

  /** Makes a panel that follows an editor. */
  public SyntaxTreePanel(LanguageBoxEditor editor) {
    super(new BorderLayout());
    pane = editor.pane();
    pause.setRepeats(false);
    tree.getAccessibleContext().setAccessibleName("Syntax tree");
    tree.setBorder(BorderFactory.createEmptyBorder(6, 6, 6, 6));
    tree.setCellRenderer(new TreeItemRenderer(pane));
    tree.getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
    tree.addTreeSelectionListener(event -> selectText());
    tree.addTreeExpansionListener(
        new TreeExpansionListener() {
          @Override
          public void treeExpanded(TreeExpansionEvent event) {
            if (!isUpdating) {
              opened.add(indicesOf(event.getPath()));
            }
          }

          @Override
          public void treeCollapsed(TreeExpansionEvent event) {
            List<Integer> closed = indicesOf(event.getPath());
            opened.removeIf(row -> Collections.indexOfSubList(row, closed) == 0);
          }
        });
    JScrollPane scroller = new JScrollPane(tree);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    // A tree's own size would change with every row that opens.
    scroller.setPreferredSize(new Dimension(340, 400));
    add(scroller);
    pane.observe(this::schedule);
    addHierarchyListener(event -> schedule());
    schedule();
  }

  private void schedule() {
    tree.setBackground(pane.theme().palette().background());
    if (isShowing() && !isUpdating) {
      pause.restart();
    }
  }

  JTree tree() {
    return tree;
  }

  void update() {
    isUpdating = true;
    try {
      TreeItem root = new TreeItem(pane.snapshot());
      tree.setModel(new DefaultTreeModel(root));
      opened.forEach(indices -> reopen(root, indices));
      TreePath path = pathTo(root, pane.getCaretPosition());
      tree.setSelectionPath(path);
      tree.expandPath(path);
      tree.makeVisible(path);
      reveal(path);
    } finally {
      isUpdating = false;
    }
  }

  /** Scrolls no further right than it must, so that the rows above stay readable. */
  private void reveal(TreePath path) {
    Rectangle row = tree.getPathBounds(path);
    if (row != null) {
      int width = tree.getVisibleRect().width;
      int left = Math.max(0, Math.min(row.x, row.x + row.width - width));
      tree.scrollRectToVisible(new Rectangle(left, row.y - row.height, width, 3 * row.height));
    }
  }

  private void reopen(TreeItem root, List<Integer> indices) {
    TreePath path = new TreePath(root);
    for (int index : indices) {
      List<TreeItem> items = itemOf(path).items();
      if (index >= items.size()) {
        return;
      }
      path = path.pathByAddingChild(items.get(index));
    }
    tree.expandPath(path);
  }

  private static TreePath pathTo(TreeItem root, int offset) {
    TreePath path = new TreePath(root);
    for (int depth = 0; depth < MAX_OPENED_DEPTH; depth++) {
      // The last row to start before the caret holds what was typed last.
      Optional<TreeItem> next =
          itemOf(path).items().stream()
              .filter(item -> item.from() < offset)
              .reduce((earlier, later) -> later);
      if (next.isEmpty()) {
        break;
      }
      path = path.pathByAddingChild(next.get());
    }
    return path;
  }

  private static List<Integer> indicesOf(TreePath path) {
    List<Integer> indices = new ArrayList<>();
    for (TreePath row = path; row.getParentPath() != null; row = row.getParentPath()) {
      indices.add(0, itemOf(row.getParentPath()).getIndex(itemOf(row)));
    }
    return indices;
  }

  private static TreeItem itemOf(TreePath path) {
    return (TreeItem) path.getLastPathComponent();
  }

  private void selectText() {
    if (!isUpdating && tree.getLastSelectedPathComponent() instanceof TreeItem item) {
      isUpdating = true;
      try {
        pane.select(item.from(), item.to());
      } finally {
        isUpdating = false;
      }
      if (item.snapshot() != pane.snapshot()) {
        schedule();
      }
    }
  }
}
