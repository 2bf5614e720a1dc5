package dev.langbox.swing;

import dev.langbox.EditorModel;
import java.awt.BorderLayout;
import java.util.Objects;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.text.JTextComponent;

/**
 * An editor for any composition: scrolling text with tinted boxes, a gutter and a status line.
 *
 * <pre>{@code
 * frame.add(new LanguageBoxEditor(ReportEditor.open("let total = 0;")));
 * }</pre>
 *
 * <p>From then on, use both the editor and its model on the event dispatch thread only. The editor
 * shows whatever is done to the model, which keeps it alive. It cannot be serialised.
 */
@SuppressWarnings("serial")
public final class LanguageBoxEditor extends JPanel {
  private final EditorPane pane;
  private final StatusBar status;
  private final PickList picks;
  private final Commands commands;

  /** Makes an editor of a model, in the light theme. */
  public LanguageBoxEditor(EditorModel<?> model) {
    super(new BorderLayout());
    pane = new EditorPane(Objects.requireNonNull(model, "model"));
    pane.getAccessibleContext().setAccessibleName("Editor");
    status = new StatusBar(pane);
    picks = new PickList(pane);
    BoxCommands boxes = new BoxCommands(pane, picks, status::showNotice);
    commands = new Commands(pane, boxes, new Completion(pane, picks, status::showNotice));
    pane.setComponentPopupMenu(commands.contextMenu());
    JScrollPane scroller = new JScrollPane(pane);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.setRowHeaderView(new Gutter(pane, boxes::showChoices));
    add(scroller, BorderLayout.CENTER);
    add(status, BorderLayout.PAGE_END);
    setTheme(Theme.light());
  }

  /** Returns the model that this edits. */
  public EditorModel<?> model() {
    return pane.model();
  }

  /**
   * Returns the text component, for its font, focus, selection, key bindings and the like. Its
   * offsets are the model's, and each of the two carets follows the other. Its document and its
   * caret must not be replaced.
   */
  public JTextComponent textComponent() {
    return pane;
  }

  /**
   * Returns a command's action, for a menu or toolbar. Its key already works in the editor, and it
   * is enabled only while it applies.
   */
  public Action action(Command command) {
    return commands.action(command);
  }

  /** Returns the colours. */
  public Theme theme() {
    return pane.theme();
  }

  /** Changes the colours. Scroll bars and menus follow the look and feel instead. */
  public void setTheme(Theme theme) {
    pane.setTheme(Objects.requireNonNull(theme, "theme"));
    status.applyTheme();
  }

  EditorPane pane() {
    return pane;
  }

  StatusBar status() {
    return status;
  }

  PickList picks() {
    return picks;
  }
}
