package dev.langbox.boxes;

import dev.langbox.text.Edit;
import java.util.List;

/**
 * The text that one decision read. An edit there makes the engine decide again.
 *
 * @param error the error that was considered, or -1 if a box was reviewed
 * @param trials for an error, the starts that were tried and read past it
 * @param offered the candidates between which the user has to choose
 * @param rivalsABox whether its candidates or trials are alternatives to a box that was made
 */
record Watch(
    int depth,
    int error,
    int from,
    int to,
    List<Trial> trials,
    List<Candidate> offered,
    boolean rivalsABox) {
  Watch(int depth, int error, int from, int to, List<Trial> trials, List<Candidate> offered) {
    this(depth, error, from, to, trials, offered, false);
  }

  /**
   * Returns what is left to watch once a box has mended the error: the starts on earlier lines. One
   * may be that of a function which, when it is finished, takes the box in.
   */
  Watch mended(int lineStart) {
    List<Trial> earlier = trials.stream().filter(trial -> trial.start < lineStart).toList();
    return new Watch(depth, error, from, to, earlier, List.of(), true);
  }

  /** Whether the user has to choose, as no box was made. */
  boolean isTie() {
    return !offered.isEmpty() && !rivalsABox;
  }

  /**
   * A box was tried from {@code start}, after the token that ends at {@code point}, reading up to
   * {@code readTo}.
   */
  record Trial(int point, int start, int readTo) {}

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
        trials.stream()
            .map(old -> new Trial(old.point + shift, old.start + shift, old.readTo + shift))
            .toList(),
        offered.stream().map(old -> old.shifted(shift)).toList(),
        rivalsABox);
  }
}
