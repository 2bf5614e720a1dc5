package dev.langbox.swing;

import java.util.stream.IntStream;
import javax.swing.event.DocumentEvent;
import javax.swing.text.Document;
import javax.swing.text.Element;
import org.jspecify.annotations.Nullable;

/** An insertion or a removal, as Swing's listeners hear of it. */
record TextChange(Element root, Lines before, Lines after, int offset)
    implements DocumentEvent, DocumentEvent.ElementChange {
  @Override
  public int getOffset() {
    return offset;
  }

  @Override
  public int getLength() {
    return Math.abs(after.length() - before.length());
  }

  @Override
  public Document getDocument() {
    return root.getDocument();
  }

  @Override
  public DocumentEvent.EventType getType() {
    return after.length() > before.length()
        ? DocumentEvent.EventType.INSERT
        : DocumentEvent.EventType.REMOVE;
  }

  @Override
  public DocumentEvent.@Nullable ElementChange getChange(Element element) {
    return root.equals(element) && before.count() != after.count() ? this : null;
  }

  @Override
  public Element getElement() {
    return root;
  }

  @Override
  public int getIndex() {
    return Math.min(before.lineOf(offset), after.lineOf(offset));
  }

  @Override
  public Element[] getChildrenRemoved() {
    return linesFromIndex(before, before.count() - after.count());
  }

  @Override
  public Element[] getChildrenAdded() {
    return linesFromIndex(after, after.count() - before.count());
  }

  private Element[] linesFromIndex(Lines lines, int surplus) {
    return IntStream.rangeClosed(getIndex(), getIndex() + Math.max(0, surplus))
        .mapToObj(line -> new LineElement(root, lines, line))
        .toArray(Element[]::new);
  }
}
