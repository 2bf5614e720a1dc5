package dev.langbox.evaluation.habits;

import dev.langbox.EditorModel;
import dev.langbox.Snapshot;
import dev.langbox.evaluation.corpus.Span;
import java.util.function.ToIntFunction;

/** Habits that look after each token typed, for a box that ends at the caret. */
final class LiveHabits {
  /** So many tokens that cannot be outer text may go by before a box is expected. */
  private static final int TOKENS_OF_GRACE = 3;

  private LiveHabits() {}

  static Score live(Site site) {
    return watch(site, token -> site.edgeBlanks());
  }

  /** With the rest of the line missing, the text may not show where the fragment starts. */
  static Score liveLine(Site site) {
    return watch(site, Span::from);
  }

  /** Takes the latest offset in the fragment at which the box round a token may start. */
  private static Score watch(Site site, ToIntFunction<Span> latestStart) {
    EditorModel<?> editor = site.begin();
    Score score = new Score();
    int typed = 0;
    int foreignTokens = 0;
    for (Span token : site.tokens()) {
      editor.type(site.fragment().substring(typed, token.to()));
      typed = token.to();
      if (token.from() >= site.firstForeignOffset()) {
        foreignTokens++;
      }
      if (foreignTokens > TOKENS_OF_GRACE) {
        Snapshot<?> state = editor.snapshot();
        int start = site.from() + latestStart.applyAsInt(token);
        score.add(
            state,
            state.boxes().stream()
                .anyMatch(box -> box.from() <= start && box.to() == editor.caret()));
      }
    }
    return score;
  }
}
