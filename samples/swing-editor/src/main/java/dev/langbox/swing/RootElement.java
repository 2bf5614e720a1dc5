package dev.langbox.swing;

import javax.swing.text.AbstractDocument;
import javax.swing.text.AttributeSet;
import javax.swing.text.Document;
import javax.swing.text.Element;
import javax.swing.text.SimpleAttributeSet;
import org.jspecify.annotations.Nullable;

/** The top of a document's element tree. It makes the element of a line only when asked for it. */
record RootElement(ModelDocument document) implements Element {
  @Override
  public Document getDocument() {
    return document;
  }

  @Override
  public @Nullable Element getParentElement() {
    return null;
  }

  @Override
  public String getName() {
    return AbstractDocument.ParagraphElementName;
  }

  @Override
  public AttributeSet getAttributes() {
    return SimpleAttributeSet.EMPTY;
  }

  @Override
  public int getStartOffset() {
    return 0;
  }

  @Override
  public int getEndOffset() {
    return document.getLength() + 1;
  }

  @Override
  public int getElementIndex(int offset) {
    return document.lines().lineOf(offset);
  }

  @Override
  public int getElementCount() {
    return document.lines().count();
  }

  @Override
  public @Nullable Element getElement(int index) {
    return index < 0 || index >= getElementCount()
        ? null
        : new LineElement(this, document.lines(), index);
  }

  @Override
  public boolean isLeaf() {
    return false;
  }
}
