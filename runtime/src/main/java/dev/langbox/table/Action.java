package dev.langbox.table;

/** Actions packed in an int: the type in the low two bits, and its operand above them. */
public final class Action {
  /** No action: a syntax error. It has no operand. */
  public static final int ERROR = 0;

  /** The operand is the next state. */
  public static final int SHIFT = 1;

  /** The operand is a production. */
  public static final int REDUCE = 2;

  /** The operand is an index into {@link ParseTable#forks()}. */
  public static final int FORK = 3;

  private Action() {}

  /** Packs an action. */
  public static int of(int type, int operand) {
    return operand << 2 | type;
  }

  /** Returns an action's type. */
  public static int type(int action) {
    return action & 3;
  }

  /** Returns an action's operand. */
  public static int operand(int action) {
    return action >>> 2;
  }
}
