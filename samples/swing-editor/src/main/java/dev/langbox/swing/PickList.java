package dev.langbox.swing;

import dev.langbox.Range;
import dev.langbox.Snapshot;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.function.BooleanSupplier;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import org.jspecify.annotations.Nullable;

/** A list that pops up under the text. The focus stays in the pane, which lends it a few keys. */
final class PickList {
  private static final int MAX_ROWS = 9;
  private static final int PADDING = 8;
  private static final int MIN_WIDTH = 180;

  /** An entry, and the range to outline while it is selected. */
  record Pick(String label, @Nullable Range preview, Runnable action) {
    @Override
    public String toString() {
      return label;
    }
  }

  private final EditorPane pane;
  private final JList<Pick> list = new JList<>();
  private List<Pick> picks = List.of();
  private @Nullable JPopupMenu popup;
  private @Nullable Snapshot<?> shownFor;
  private int shownAt;
  private BooleanSupplier renewal = () -> false;

  PickList(EditorPane pane) {
    this.pane = pane;
    list.setFocusable(false);
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.getAccessibleContext().setAccessibleName("Suggestions");
    DefaultListCellRenderer label = Labels.plain(new DefaultListCellRenderer());
    list.setCellRenderer(
        (source, pick, index, isSelected, hasFocus) -> {
          label.getListCellRendererComponent(source, pick, index, isSelected, false);
          label.setBorder(BorderFactory.createEmptyBorder(3, PADDING, 3, PADDING));
          return label;
        });
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mouseMoved(MouseEvent event) {
            select(list.locationToIndex(event.getPoint()));
          }

          @Override
          public void mouseReleased(MouseEvent event) {
            if (list.contains(event.getPoint())) {
              accept();
            }
          }
        };
    list.addMouseListener(mouse);
    list.addMouseMotionListener(mouse);
    pane.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            if (!picks.isEmpty() && event.getModifiersEx() == 0 && handle(event.getKeyCode())) {
              event.consume();
            }
          }
        });
    pane.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            close();
          }
        });
    pane.observe(this::closeIfStale);
  }

  /** Shows entries under an offset, until the text, the boxes or the caret change. */
  void show(List<Pick> entries, int offset) {
    show(entries, offset, () -> false);
  }

  /** After such a change, the renewal may show other entries instead, and says whether it did. */
  void show(List<Pick> entries, int offset, BooleanSupplier renewal) {
    close();
    this.renewal = renewal;
    picks = entries;
    shownFor = pane.snapshot();
    shownAt = pane.getCaretPosition();
    list.setListData(entries.toArray(Pick[]::new));
    list.setVisibleRowCount(Math.min(entries.size(), MAX_ROWS));
    if (pane.isShowing()) {
      Rectangle anchor = pane.geometry().caretAt(offset);
      pane.scrollRectToVisible(anchor);
      popup = newPopup();
      popup.show(pane, anchor.x - PADDING, anchor.y + anchor.height + 2);
    }
    select(0);
  }

  private JPopupMenu newPopup() {
    Palette palette = pane.theme().palette();
    list.updateUI();
    list.setFont(pane.getFont());
    list.setBackground(palette.currentLine());
    list.setForeground(palette.text());
    list.setSelectionBackground(palette.selection());
    list.setSelectionForeground(palette.text());
    JScrollPane scroller = new JScrollPane(list);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.getVerticalScrollBar().setFocusable(false);
    Dimension size = scroller.getPreferredSize();
    scroller.setPreferredSize(new Dimension(Math.max(size.width, MIN_WIDTH), size.height));
    JPopupMenu menu = new JPopupMenu();
    menu.setFocusable(false);
    menu.setBorder(BorderFactory.createLineBorder(palette.border()));
    menu.add(scroller);
    // Swing hides the menu by itself on a click elsewhere.
    menu.addPropertyChangeListener(
        "visible",
        event -> {
          if (popup == menu && Boolean.FALSE.equals(event.getNewValue())) {
            popup = null;
            close();
          }
        });
    return menu;
  }

  List<String> labels() {
    return picks.stream().map(Pick::label).toList();
  }

  private void closeIfStale() {
    boolean isStale = shownFor != pane.snapshot() || shownAt != pane.getCaretPosition();
    if (!picks.isEmpty() && (!pane.isEditable() || (isStale && !renewal.getAsBoolean()))) {
      close();
    }
  }

  private boolean handle(int key) {
    int index = list.getSelectedIndex();
    switch (key) {
      case KeyEvent.VK_DOWN -> select((index + 1) % picks.size());
      case KeyEvent.VK_UP -> select(Math.floorMod(index - 1, picks.size()));
      case KeyEvent.VK_PAGE_DOWN -> select(Math.min(index + MAX_ROWS, picks.size() - 1));
      case KeyEvent.VK_PAGE_UP -> select(Math.max(index - MAX_ROWS, 0));
      case KeyEvent.VK_ENTER, KeyEvent.VK_TAB -> accept();
      case KeyEvent.VK_ESCAPE -> close();
      default -> {
        return false;
      }
    }
    return true;
  }

  private void select(int index) {
    if (index >= 0 && index < picks.size()) {
      list.setSelectedIndex(index);
      list.ensureIndexIsVisible(index);
      pane.setPreview(picks.get(index).preview());
    }
  }

  private void accept() {
    Pick pick = picks.isEmpty() ? null : list.getSelectedValue();
    close();
    if (pick != null) {
      pick.action().run();
    }
  }

  private void close() {
    JPopupMenu shown = popup;
    popup = null;
    picks = List.of();
    shownFor = null;
    pane.setPreview(null);
    if (shown != null) {
      shown.setVisible(false);
    }
  }
}
