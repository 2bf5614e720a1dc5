package dev.langbox.lex;

import dev.langbox.table.Goal;
import dev.langbox.table.Grammar;
import dev.langbox.table.LexerTable;
import dev.langbox.table.TokenContexts;

/**
 * All that lexing from an offset depends on, beside the text and the boxes. A token with no text
 * always changes it, so an offset and a state together name one place among the tokens. In a
 * grammar with no modes, indentation or contextual tokens, only an empty box ever changes it.
 */
public final class LexerState {
  /** The base level of a box, until its second line shows it. */
  static final int UNKNOWN_COLUMN = -1;

  /** The start of most texts, shared so that states mostly compare by identity. */
  public static final LexerState PLAIN =
      new LexerState(
          new Frames(LexerTable.MAIN, "", null),
          new Frames(0, "", null),
          Line.EMPTY,
          false,
          false,
          TokenContexts.ALL);

  /**
   * {@link #PLAIN} in its first contexts, since a grammar that has any changes them at most tokens.
   */
  private static final LexerState[] PLAIN_BY_CONTEXT = new LexerState[32];

  static {
    for (int context = 0; context < PLAIN_BY_CONTEXT.length; context++) {
      PLAIN_BY_CONTEXT[context] = context == TokenContexts.ALL ? PLAIN : PLAIN.copyIn(context);
    }
  }

  private final Frames modes;
  private final Frames levels;
  private final Line line;
  private final boolean afterOpener;
  private final boolean afterEmptyBox;
  private final int context;

  /** How far the current line has got, in a grammar with indentation. */
  enum Line {
    /** It is a box's first, and has no token yet. */
    FIRST,
    /** It has no token yet. */
    EMPTY,
    /** It has a token. */
    BEGUN
  }

  private LexerState(
      Frames modes,
      Frames levels,
      Line line,
      boolean afterOpener,
      boolean afterEmptyBox,
      int context) {
    this.context = context;
    this.modes = modes;
    this.levels = levels;
    this.line = line;
    this.afterOpener = afterOpener;
    this.afterEmptyBox = afterEmptyBox;
  }

  /** Returns the state before a text's first token. */
  public static LexerState at(Goal goal) {
    int mode = goal.entry().mode();
    LexerState state =
        mode == LexerTable.MAIN ? PLAIN : PLAIN.withModes(new Frames(mode, "", null));
    state = state.withContext(goal.grammar().contexts().ofState(goal.entry().state()));
    boolean floats = goal.embedded() && goal.grammar().hasIndentation();
    return floats
        ? state.withLayout(new Frames(UNKNOWN_COLUMN, "", null), Line.FIRST, false)
        : state;
  }

  public Frames modes() {
    return modes;
  }

  /** Returns the top mode. */
  public int mode() {
    return modes.value();
  }

  /** Whether no mode is pushed. */
  public boolean isInOutermostMode() {
    return modes.isBottom();
  }

  Frames levels() {
    return levels;
  }

  Line line() {
    return line;
  }

  /** Whether the last token, line ends aside, is one that opens an indented block. */
  boolean afterOpener() {
    return afterOpener;
  }

  /** Whether an empty box at this offset is already read. */
  public boolean afterEmptyBox() {
    return afterEmptyBox;
  }

  public LexerState withModes(Frames changed) {
    return changed == modes
        ? this
        : new LexerState(changed, levels, line, afterOpener, afterEmptyBox, context);
  }

  /** Returns which tokens are tried next: see {@link TokenContexts}. */
  public int context() {
    return context;
  }

  public LexerState withContext(int changed) {
    if (changed == context) {
      return this;
    }
    boolean isPlain =
        modes == PLAIN.modes
            && levels == PLAIN.levels
            && line == PLAIN.line
            && !afterOpener
            && !afterEmptyBox;
    return isPlain && changed < PLAIN_BY_CONTEXT.length
        ? PLAIN_BY_CONTEXT[changed]
        : copyIn(changed);
  }

  private LexerState copyIn(int changed) {
    return new LexerState(modes, levels, line, afterOpener, afterEmptyBox, changed);
  }

  /** Returns this state with the modes that a terminal with no fence leads to, such as a box. */
  public LexerState withTransition(int terminal, Grammar grammar) {
    int cell = mode() * grammar.tables().terminalCount() + terminal;
    return withModes(modes.after(grammar.tables().lexer().modeActions()[cell], ""));
  }

  LexerState withLayout(Frames newLevels, Line newLine, boolean opener) {
    boolean same = newLevels == levels && newLine == line && opener == afterOpener;
    return same ? this : new LexerState(modes, newLevels, newLine, opener, afterEmptyBox, context);
  }

  public LexerState withAfterEmptyBox(boolean changed) {
    if (changed == afterEmptyBox) {
      return this;
    }
    LexerState state = new LexerState(modes, levels, line, afterOpener, changed, context);
    return state.equals(PLAIN) ? PLAIN : state;
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof LexerState state
            && context == state.context
            && line == state.line
            && afterOpener == state.afterOpener
            && afterEmptyBox == state.afterEmptyBox
            && modes.equals(state.modes)
            && levels.equals(state.levels));
  }

  @Override
  public int hashCode() {
    int flags = (line == Line.BEGUN ? 1 : 0) + (afterOpener ? 2 : 0) + (afterEmptyBox ? 4 : 0);
    return ((context * 31 + modes.hashCode()) * 31 + levels.hashCode()) * 8 + flags;
  }

  @Override
  public String toString() {
    return "modes " + modes + "levels " + levels + line + " context " + context;
  }
}
