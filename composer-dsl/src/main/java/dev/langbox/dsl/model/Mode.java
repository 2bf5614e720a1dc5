package dev.langbox.dsl.model;

import java.util.List;

/**
 * A set of tokens that the lexer tries together. What it includes is already written out.
 *
 * @param tokens names, in the order in which they win a tie in length; empty only if the grammar
 *     has no token at all
 * @param transitions at most one for each of those tokens
 * @param entries the rules that are declared to start in it; any other starts in {@link #MAIN}
 */
public record Mode(
    String name, List<String> tokens, List<Transition> transitions, List<String> entries) {
  /** The name of the mode that is not declared: that of the literals and the top-level tokens. */
  public static final String MAIN = "Main";

  /**
   * Starts the name of the token, and of its mode, that stands in a rule which holds only a box.
   */
  public static final String PLACEHOLDER = "placeholder for ";

  /** Returns that name for a rule. */
  public static String placeholderOf(String point) {
    return PLACEHOLDER + point;
  }

  /** Returns the name of the mode that skips the text of a delimited point, given its rule. */
  public static String insideOf(String point) {
    return "inside " + point;
  }

  /** Returns the name of the mode that waits for a later one of a point's openers, from 1 on. */
  public static String atOpenerOf(String point, int index) {
    return "opener " + index + " of " + point;
  }

  /**
   * What a token does to the stack of modes.
   *
   * @param target the mode that is pushed or switched to; otherwise empty
   */
  public record Transition(String token, Change change, String target) {}

  /** The ways to change the stack of modes. */
  public enum Change {
    PUSH,
    SWITCH,
    POP,
    RESET
  }
}
