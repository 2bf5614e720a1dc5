package dev.langbox.lex;

import dev.langbox.table.Grammar;
import dev.langbox.table.Indentation;
import dev.langbox.table.ModeAction;
import org.jspecify.annotations.Nullable;

/**
 * The lexer's state as it would be had the text been written as a repair reads it. After a missing
 * {@code )} is put into Python, line ends have to count again.
 */
public final class RepairedStates {
  private RepairedStates() {}

  /** Returns the state after a symbol that the text lacks. A whole rule changes nothing. */
  public static LexerState afterMissing(int symbol, LexerState state, Grammar grammar) {
    Indentation layout = grammar.tables().lexer().indentation();
    Frames levels = state.levels();
    if (symbol == layout.indent() && levels.value() != LexerState.UNKNOWN_COLUMN) {
      return withLevels(new Frames(levels.value(), "", levels), state);
    } else if (symbol == layout.dedent()) {
      return withoutBlock(state);
    }
    return state.withModes(state.modes().after(modeAction(symbol, state, grammar), ""));
  }

  /** Whether a symbol would put the lexer in another mode, other than by leaving one. */
  public static boolean entersMode(int symbol, LexerState state, Grammar grammar) {
    int type = ModeAction.type(modeAction(symbol, state, grammar));
    return type == ModeAction.PUSH || type == ModeAction.SWITCH;
  }

  /** Whether a symbol would exchange the lexer's mode for another. */
  public static boolean switchesMode(int symbol, LexerState state, Grammar grammar) {
    return ModeAction.type(modeAction(symbol, state, grammar)) == ModeAction.SWITCH;
  }

  private static int modeAction(int symbol, LexerState state, Grammar grammar) {
    int terminals = grammar.tables().terminalCount();
    return symbol < terminals
        ? grammar.tables().lexer().modeActions()[state.modes().value() * terminals + symbol]
        : ModeAction.NONE;
  }

  /** Takes back the mode that skipped tokens pushed or popped. Returns null if they did neither. */
  public static @Nullable LexerState withModesRestored(LexerState before, LexerState after) {
    Frames old = before.modes();
    Frames now = after.modes();
    return !old.equals(now) && (old.pop().equals(now) || now.pop().equals(old))
        ? after.withModes(old)
        : null;
  }

  /** Keeps the innermost level of indentation as one that no block stands for. */
  public static LexerState withoutBlock(LexerState state) {
    return withLevels(withoutBlock(state.levels()), state);
  }

  private static Frames withoutBlock(Frames levels) {
    Frames level = levels;
    while (Layout.isBlockless(level)) {
      level = level.pop();
    }
    if (level.isBottom()) {
      return levels;
    }
    return level.value() == level.pop().value()
        ? level.pop()
        : level.withTop(level.value(), Layout.BLOCKLESS);
  }

  /** Returns a state with the levels of indentation of another. */
  public static LexerState withLevelsOf(LexerState other, LexerState state) {
    return withLevels(other.levels(), state);
  }

  /**
   * Whether the innermost level is one ordinary step deeper than the level round it. If a line at
   * that level ends a deeper block, it is that block which was indented wrongly.
   */
  public static boolean isOrdinaryStep(LexerState state) {
    Frames outer = state.levels().pop();
    return outer.isBottom()
        || state.levels().value() - outer.value() == outer.value() - outer.pop().value();
  }

  private static LexerState withLevels(Frames levels, LexerState state) {
    return state.withLayout(levels, state.line(), state.afterOpener());
  }
}
