package dev.langbox.swing;

import dev.langbox.Change;
import dev.langbox.EditorModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.event.UndoableEditListener;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.Document;
import javax.swing.text.Element;
import javax.swing.text.Position;
import javax.swing.text.Segment;
import org.jspecify.annotations.Nullable;

/**
 * An editor model as a Swing document. It keeps no copy of the text: edits go to the model, and
 * come back through {@link #follow}. Offsets are the model's, so line ends stay as they are.
 */
final class ModelDocument implements Document {
  private final EditorModel<?> model;
  private final Element root = new RootElement(this);
  private final Positions positions = new Positions();
  private final List<DocumentListener> listeners = new CopyOnWriteArrayList<>();
  private final Map<Object, @Nullable Object> properties = new HashMap<>();
  private Lines lines;
  private String lineEnd = "\n";
  private boolean isNotifying;

  ModelDocument(EditorModel<?> model) {
    this.model = model;
    lines = new Lines(model.snapshot());
    noteLineEnd();
  }

  Lines lines() {
    return lines;
  }

  /** Returns the end of the first line, as of the last time that there was one. */
  String lineEnd() {
    return lineEnd;
  }

  private void noteLineEnd() {
    if (lines.count() > 1) {
      lineEnd = lines.text(lines.end(0), lines.start(1));
    }
  }

  /** Catches up with the model, and tells Swing. */
  void follow(Change<?> change) {
    Lines last = new Lines(change.after());
    isNotifying = true;
    try {
      advance(new Lines(change.after(), change.from(), change.newTo()), change.from());
      advance(last, change.from());
    } finally {
      isNotifying = false;
      lines = last;
      noteLineEnd();
    }
  }

  private void advance(Lines next, int offset) {
    int growth = next.length() - lines.length();
    DocumentEvent event = new TextChange(root, lines, next, offset);
    lines = next;
    positions.shift(offset, growth);
    for (DocumentListener listener : listeners) {
      if (growth > 0) {
        listener.insertUpdate(event);
      } else if (growth < 0) {
        listener.removeUpdate(event);
      }
    }
  }

  /** Makes one edit of the model. */
  void replace(int from, int to, String text) {
    if (isNotifying) {
      throw new IllegalStateException("a document listener may not edit the document");
    }
    if (from != to || !text.isEmpty()) {
      model.replace(from, to, text);
    }
  }

  @Override
  public void insertString(int offset, @Nullable String text, @Nullable AttributeSet attributes)
      throws BadLocationException {
    check(offset, 0, getLength());
    replace(offset, offset, Objects.requireNonNullElse(text, ""));
  }

  @Override
  public void remove(int offset, int length) throws BadLocationException {
    check(offset, length, getLength());
    replace(offset, offset + length, "");
  }

  @Override
  public int getLength() {
    return lines.length();
  }

  /** Swing expects to find one more line feed after the end of every document. */
  @Override
  public String getText(int offset, int length) throws BadLocationException {
    int end = getLength();
    check(offset, length, end + 1);
    String text = lines.text(Math.min(offset, end), Math.min(offset + length, end));
    return text.length() < length ? text + "\n" : text;
  }

  @Override
  public void getText(int offset, int length, Segment segment) throws BadLocationException {
    segment.array = getText(offset, length).toCharArray();
    segment.offset = 0;
    segment.count = length;
  }

  private static void check(int offset, int length, int limit) throws BadLocationException {
    if (offset < 0 || length < 0 || length > limit - offset) {
      throw new BadLocationException(
          length + " characters at offset " + offset + " do not lie between 0 and " + limit,
          offset);
    }
  }

  @Override
  public Position createPosition(int offset) throws BadLocationException {
    check(offset, 0, getLength() + 1);
    return positions.at(offset);
  }

  @Override
  public Position getStartPosition() {
    return () -> 0;
  }

  @Override
  public Position getEndPosition() {
    return () -> getLength() + 1;
  }

  @Override
  public Element getDefaultRootElement() {
    return root;
  }

  @Override
  public Element[] getRootElements() {
    return new Element[] {root};
  }

  @Override
  public void addDocumentListener(DocumentListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeDocumentListener(DocumentListener listener) {
    listeners.remove(listener);
  }

  /** The model keeps the undo history, boxes and all, so there are no such events. */
  @Override
  public void addUndoableEditListener(UndoableEditListener listener) {}

  @Override
  public void removeUndoableEditListener(UndoableEditListener listener) {}

  @Override
  public @Nullable Object getProperty(Object key) {
    return properties.get(key);
  }

  @Override
  public void putProperty(Object key, @Nullable Object value) {
    properties.put(key, value);
  }

  @Override
  public void render(Runnable reader) {
    reader.run();
  }
}
