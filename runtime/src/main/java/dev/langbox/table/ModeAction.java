package dev.langbox.table;

/**
 * What a token does to the lexer's stack of modes, packed in an int: the type in the low three
 * bits, and a mode above them.
 */
public final class ModeAction {
  /** The mode stays. It has no operand, so the whole action is 0. */
  public static final int NONE = 0;

  /** The mode goes on top of the stack. */
  public static final int PUSH = 1;

  /** The mode replaces the top of the stack. */
  public static final int SWITCH = 2;

  /** The top of the stack goes, unless it is also the bottom. It has no operand. */
  public static final int POP = 3;

  /** All but the bottom of the stack goes. It has no operand. */
  public static final int RESET = 4;

  /**
   * The mode stays. The terminal is the box of a delimited point, which takes the place of all the
   * text that this mode skips. It has no operand.
   */
  public static final int FILL = 5;

  private ModeAction() {}

  /** Packs an action. */
  public static int of(int type, int mode) {
    return mode << 3 | type;
  }

  /** Returns an action's type. */
  public static int type(int action) {
    return action & 7;
  }

  /** Returns the mode that an action enters. */
  public static int mode(int action) {
    return action >>> 3;
  }
}
