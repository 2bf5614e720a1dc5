package dev.langbox.inspect;

import dev.langbox.Snapshot;
import dev.langbox.view.TokenList;
import java.util.List;

/**
 * A token as the lexer gave it.
 *
 * @param depth how many boxes are round it
 * @param isSkip whether rules never see it
 * @param modes the numbers of the lexer's modes before it, the top one first, and at most {@link
 *     #MOST_MODES}
 */
public record LexedToken(
    int from,
    int to,
    int depth,
    String language,
    String kind,
    boolean isSkip,
    List<Integer> modes) {
  /** A deep nest of modes would otherwise be listed whole for each of its tokens. */
  public static final int MOST_MODES = 8;

  /** Returns all that have text, in order. A string comes before the tokens of its box. */
  public static List<LexedToken> in(Snapshot<?> snapshot) {
    return TokenList.of(snapshot);
  }
}
