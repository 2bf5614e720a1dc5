package dev.langbox.boxes;

import dev.langbox.text.Edit;
import java.util.List;

/**
 * The text that one decision read. An edit there makes the engine decide again.
 *
 * @param error the error that was considered, or -1 if a box was reviewed
 * @param offered the candidates between which the user has to choose
 */
record Watch(int depth, int error, int from, int to, List<Candidate> offered) {
  boolean isHitBy(Edit edit) {
    return edit.from() <= to && from <= edit.oldTo();
  }

  /** Maps a watch through an edit that does not hit it. */
  Watch after(Edit edit) {
    if (to < edit.from()) {
      return this;
    }
    int shift = edit.growth();
    List<Candidate> moved =
        offered.stream()
            .map(
                old ->
                    new Candidate(
                        old.depth(), old.from() + shift, old.to() + shift, old.embedding()))
            .toList();
    return new Watch(depth, error < 0 ? error : error + shift, from + shift, to + shift, moved);
  }
}
