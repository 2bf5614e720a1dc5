package dev.langbox.generator.lr;

/**
 * An action, named so that states with the same core can be compared.
 *
 * @param operand the terminal to shift, or the production to reduce
 */
public record Move(boolean isShift, int operand) {
  /** Returns the shift of a terminal. */
  public static Move shift(int terminal) {
    return new Move(true, terminal);
  }

  /** Returns the reduction of a production. */
  public static Move reduce(int production) {
    return new Move(false, production);
  }
}
