package dev.langbox.swing;

import javax.swing.text.AbstractDocument;
import javax.swing.text.AttributeSet;
import javax.swing.text.Document;
import javax.swing.text.Element;
import javax.swing.text.SimpleAttributeSet;
import org.jspecify.annotations.Nullable;

/** One line of one version of the text, with its line end. */
record LineElement(Element root, Lines lines, int line) implements Element {
  @Override
  public Document getDocument() {
    return root.getDocument();
  }

  @Override
  public Element getParentElement() {
    return root;
  }

  @Override
  public String getName() {
    return AbstractDocument.ContentElementName;
  }

  @Override
  public AttributeSet getAttributes() {
    return SimpleAttributeSet.EMPTY;
  }

  @Override
  public int getStartOffset() {
    return lines.start(line);
  }

  @Override
  public int getEndOffset() {
    return line + 1 < lines.count() ? lines.start(line + 1) : lines.length() + 1;
  }

  @Override
  public int getElementIndex(int offset) {
    return -1;
  }

  @Override
  public int getElementCount() {
    return 0;
  }

  @Override
  public @Nullable Element getElement(int index) {
    return null;
  }

  @Override
  public boolean isLeaf() {
    return true;
  }
}
