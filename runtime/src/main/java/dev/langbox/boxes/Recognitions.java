package dev.langbox.boxes;

import dev.langbox.parse.Input;
import dev.langbox.table.Embedding;
import dev.langbox.table.Grammar;
import dev.langbox.text.Edit;
import dev.langbox.text.Rope;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The recognisers of the last edit. Typing mostly goes on where it left off, so each is still right
 * or can resume just before the edit, and a keystroke costs the same all through a long function.
 * This changes no result.
 */
public final class Recognitions {
  /** Typing needs far fewer, and a long paste would otherwise keep one for each of its words. */
  private static final int MAX_KEPT = 512;

  private static final int MAX_CHARACTERS_KEPT = 1 << 20;

  private Map<Place, Recogniser> current = new HashMap<>();
  private Map<Place, Recogniser> previous = new HashMap<>();
  private @Nullable Rope text;
  private int unchangedTo;
  private int caret;
  private long charactersKept;

  /** A start, and the entry state of a grammar. */
  public record Place(int start, Grammar grammar, int state) {
    public Place(int start, Embedding embedding) {
      this(start, embedding.inner().grammar(), embedding.inner().entry().state());
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Place place
          && start == place.start
          && grammar == place.grammar
          && state == place.state;
    }

    @Override
    public int hashCode() {
      return 31 * start + state;
    }
  }

  public void startEdit(Rope before, Edit edit, Rope after) {
    if (!current.isEmpty() || !previous.isEmpty()) {
      previous = before == text ? current : new HashMap<>();
      current = new HashMap<>();
    }
    text = after;
    charactersKept = 0;
    unchangedTo = edit.from();
    caret = edit.newTo();
  }

  /** Returns a recogniser that knows nothing of nested boxes. */
  public Recogniser recognise(int start, Embedding embedding, Input host) {
    if (host.text() != text) {
      return Recogniser.from(start, embedding, host);
    }
    Place place = new Place(start, embedding);
    int limit = Recogniser.limit(host, start);
    Recogniser known = current.get(place);
    if (known == null || !known.holdsUpTo(limit, Integer.MAX_VALUE)) {
      Recogniser old = previous.remove(place);
      known =
          old != null && old.holdsUpTo(limit, unchangedTo)
              ? old
              : Recogniser.after(
                  old,
                  unchangedTo,
                  caret,
                  Recogniser.content(start, limit, embedding, host),
                  embedding.inner());
      charactersKept += known.length();
      if (current.size() < MAX_KEPT && charactersKept < MAX_CHARACTERS_KEPT) {
        current.put(place, known);
      }
    }
    return known;
  }
}
