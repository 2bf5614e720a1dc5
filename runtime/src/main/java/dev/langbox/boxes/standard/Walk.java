package dev.langbox.boxes.standard;

import dev.langbox.boxes.Prefix;
import dev.langbox.parse.Input;
import dev.langbox.parse.Lockstep;
import dev.langbox.parse.Tokens;
import dev.langbox.table.Tables;
import org.jspecify.annotations.Nullable;

/** A host's parser, run from some point until an error, or until it is well past a focus. */
final class Walk {
  /**
   * A parse that takes this many tokens past the focus has rejoined the text that was there before.
   * A bracket that is left open, or closed twice, mostly shows within that distance.
   */
  private static final int REJOINED = 40;

  /** A parse that takes this many is sound: what stops it is another matter. */
  private static final int SOUND = 3;

  private final Prefix from;
  private final Input input;
  private final Tokens tokens;
  private final int focus;
  private int error = Integer.MAX_VALUE;
  private int tokensTaken;
  private int tokensPastFocus;
  private boolean continuesList;

  private Walk(Prefix from, Input input, int focus) {
    this.from = from;
    this.input = input;
    this.focus = focus;
    tokens = from.tokens(input);
  }

  /** Runs a walk of which only the outcome is wanted. */
  static Walk trial(Prefix from, Input input, int focus) {
    Walk walk = new Walk(from, input, focus);
    Lockstep parser = from.parser();
    parser.tryOut(() -> walk.run(parser, null));
    return walk;
  }

  /** Runs a walk, and tells the stops of each token, which may halt it there. */
  static Walk of(Prefix from, Input input, int focus, Stops stops) {
    Walk walk = new Walk(from, input, focus);
    walk.run(from.parser(), stops);
    return walk;
  }

  /** Goes on after the stops halted it. */
  void resume(Stops stops) {
    error = Integer.MAX_VALUE;
    run(stops.resume(), stops);
  }

  private void run(Lockstep parser, @Nullable Stops stops) {
    for (; tokensPastFocus < REJOINED; tokens.advance()) {
      int terminal = tokens.terminal(0);
      Stops told = tokens.isLayout(0) ? null : stops;
      int halt =
          told == null ? -1 : told.before(from.movedTo(tokens.from(0), tokens.state()), tokens);
      if (halt >= 0 || !parser.feed(terminal)) {
        error = halt >= 0 ? halt : tokens.start(0);
        return;
      }
      if (told != null) {
        told.shiftedTo(parser.depth());
      }
      continuesList |= tokensTaken++ == 0 && input.grammar().isAfterSeparator(parser.state());
      tokensPastFocus =
          terminal == Tables.END ? REJOINED : tokensPastFocus + (tokens.end(0) > focus ? 1 : 0);
    }
  }

  /** Returns the start of the token that could not be shifted, or the greatest int. */
  int error() {
    return error;
  }

  int focus() {
    return focus;
  }

  boolean tookAToken() {
    return tokensTaken > 0;
  }

  /** Whether it took enough tokens that what stopped it is another matter. */
  boolean gotClear() {
    return rejoins() || tokensTaken >= SOUND;
  }

  /** Whether its first token is the separator of a list. */
  boolean continuesList() {
    return continuesList;
  }

  boolean rejoins() {
    return tokensPastFocus == REJOINED;
  }

  boolean isSound() {
    return tokensPastFocus >= SOUND;
  }

  boolean passesFocus() {
    return tokensPastFocus > 0;
  }
}
