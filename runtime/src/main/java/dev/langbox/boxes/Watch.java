package dev.langbox.boxes;

import dev.langbox.text.Edit;
import java.util.List;

/**
 * The text that one decision read. An edit there makes the engine decide again.
 *
 * @param error the error that was considered, or -1 if a box was reviewed
 * @param trials for an error, the starts that were tried and read past it
 * @param offered the candidates between which the user has to choose
 */
record Watch(int depth, int error, int from, int to, List<Trial> trials, List<Candidate> offered) {
  /** A box was tried after the token that ends at {@code point}, reading up to {@code readTo}. */
  record Trial(int point, int readTo) {}

  boolean isHitBy(Edit edit) {
    return edit.from() <= to && from <= edit.oldTo();
  }

  /** Maps a watch through an edit that does not hit it. */
  Watch after(Edit edit) {
    if (to < edit.from()) {
      return this;
    }
    int shift = edit.growth();
    return new Watch(
        depth,
        error < 0 ? error : error + shift,
        from + shift,
        to + shift,
        trials.stream().map(old -> new Trial(old.point + shift, old.readTo + shift)).toList(),
        offered.stream()
            .map(
                old ->
                    new Candidate(
                        old.depth(), old.from() + shift, old.to() + shift, old.embedding()))
            .toList());
  }
}
