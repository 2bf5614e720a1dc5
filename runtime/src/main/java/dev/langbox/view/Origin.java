package dev.langbox.view;

import dev.langbox.document.Document;
import dev.langbox.tree.BoxList;
import dev.langbox.tree.Decoded;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where the text that a layer reads stands in the document: as it is, or escaped in a string. */
record Origin(int start, @Nullable Decoded decoded) {
  static final Origin DOCUMENT = new Origin(0, null);

  static Origin of(BoxList.Placed quoted) {
    return new Origin(quoted.from(), quoted.box().decoded());
  }

  /** Returns the decoded content of a string as a document of its own. */
  static Document contentOf(BoxList.Placed quoted) {
    return new Document(
        Objects.requireNonNull(quoted.box().decoded()).text(),
        quoted.box().content(),
        BoxList.EMPTY);
  }

  int map(int offset) {
    return decoded == null ? offset : start + decoded.toRaw(offset);
  }

  /** Returns the nearest offset of the layer's text to one of the document. */
  int unmap(int offset) {
    return decoded == null
        ? offset
        : decoded.fromRaw(Math.min(Math.max(offset - start, 0), decoded.rawLength()));
  }
}
