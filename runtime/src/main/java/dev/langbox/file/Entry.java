package dev.langbox.file;

import dev.langbox.table.Embedding;
import dev.langbox.text.Span;

/**
 * One line of a companion file.
 *
 * @param depth how many entries it is nested in
 * @param language for a refusal, the grammar; otherwise {@code Grammar.Rule@Point}
 */
record Entry(Kind kind, int depth, String language, int from, int to, Fingerprint fingerprint) {
  /** What an entry records. The file has these names in lower case. */
  enum Kind {
    PINNED,
    COMMITTED,
    UNCOMMITTED,
    TIE,
    RIVAL,
    REFUSED;

    boolean isBox() {
      return this == PINNED || this == COMMITTED || this == UNCOMMITTED;
    }

    boolean isChoice() {
      return this == TIE || this == RIVAL;
    }
  }

  static String nameOf(Embedding embedding) {
    return embedding.language()
        + "."
        + embedding.inner().entry().rule()
        + "@"
        + embedding.host().symbol(embedding.terminal()).name();
  }

  Entry at(Span span) {
    return new Entry(kind, depth, language, span.from(), span.to(), fingerprint);
  }
}
