package dev.langbox.boxes;

import dev.langbox.document.Site;
import dev.langbox.parse.Input;
import dev.langbox.table.Embedding;
import dev.langbox.text.Edit;
import org.jspecify.annotations.Nullable;

/**
 * A committed box that a comment or string has swallowed. It comes back if its text is bared again
 * unchanged, so a quote that pairs with a distant one for a few keystrokes destroys nothing.
 */
record Dormant(int depth, int from, int to, Embedding embedding) {
  /** Returns null if the edit changes its text. */
  @Nullable Dormant after(Edit edit) {
    if (edit.damages(from, to)) {
      return null;
    }
    int start = edit.mapStart(from);
    return new Dormant(depth, start, start + to - from, embedding);
  }

  /** Whether a token of its host starts where it did, and no committed box has taken its place. */
  boolean isBare(Site host, Input input) {
    if (host.layer().grammar() != embedding.host()
        || to > host.to()
        || Prefix.tokensFrom(from, host, input).start(0) != from) {
      return false;
    }
    int committed = host.boxes().nextCommitted(host.boxes().firstReaching(from + 1 - host.from()));
    return committed == host.boxes().size() || host.enter(committed).from() >= to;
  }
}
