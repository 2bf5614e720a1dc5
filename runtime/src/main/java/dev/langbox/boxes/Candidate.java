package dev.langbox.boxes;

import dev.langbox.document.Draft;
import dev.langbox.document.Site;
import dev.langbox.table.Embedding;
import dev.langbox.tree.LanguageBox;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A box that could be made.
 *
 * @param depth the depth of the layer that would hold it
 * @param nested the boxes that its text needs in turn
 */
public record Candidate(int depth, int from, int to, Embedding embedding, List<Candidate> nested) {
  /** A list that both languages accept has an end at each element; racing all is quadratic. */
  public static final int MAX_ENDS_A_START = 16;

  static final Comparator<Candidate> ORDER =
      Comparator.comparingInt(Candidate::from)
          .thenComparingInt(Candidate::to)
          .thenComparing(candidate -> candidate.embedding.language());

  public Candidate(int depth, int from, int to, Embedding embedding) {
    this(depth, from, to, embedding, List.of());
  }

  /** Candidates with the same span and language are one. */
  public boolean isSameChoice(Candidate other) {
    return from == other.from
        && to == other.to
        && embedding.language().equals(other.embedding.language());
  }

  Candidate shifted(int shift) {
    return new Candidate(
        depth,
        from + shift,
        to + shift,
        embedding,
        nested.stream().map(inner -> inner.shifted(shift)).toList());
  }

  /** Returns how many boxes it takes in all. */
  public int boxCount() {
    int count = 1;
    for (Candidate inner : nested) {
      count += inner.boxCount();
    }
    return count;
  }

  /**
   * Makes the box and those in it. Returns its content, or null if a comment or string spans it.
   */
  public @Nullable Site placeIn(Draft draft, LanguageBox.State state) {
    return placeAt(depth, draft, state);
  }

  private @Nullable Site placeAt(int hostDepth, Draft draft, LanguageBox.State state) {
    Site host = draft.document().siteAt(hostDepth, from);
    if (host == null || host.layer().grammar() != embedding.host() || to > host.to()) {
      return null;
    }
    draft.place(host, from, to, embedding, state);
    placeNested(hostDepth + 1, draft, state);
    return draft.document().boxAt(hostDepth + 1, from, to);
  }

  /** Fills the box, once it is made, with those that it needs. */
  private void placeNested(int contentDepth, Draft draft, LanguageBox.State state) {
    Site content = nested.isEmpty() ? null : draft.document().boxAt(contentDepth, from, to);
    if (content != null && content.boxes().size() == 0) {
      placeAll(nested, content, draft, state);
    } else {
      nested.forEach(inner -> inner.placeAt(contentDepth, draft, state));
    }
  }

  /** Makes boxes, which are in order and overlap no other, parsing their host just once. */
  public static void placeAll(
      List<Candidate> boxes, Site host, Draft draft, LanguageBox.State state) {
    draft.placeAll(
        host,
        boxes.stream()
            .map(box -> new Draft.Wanted(box.from, box.to, box.embedding, state))
            .toList());
    boxes.forEach(box -> box.placeNested(host.depth() + 1, draft, state));
  }
}
