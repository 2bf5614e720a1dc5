package dev.langbox.dsl.model;

import dev.langbox.dsl.Place;
import java.util.List;

/** What square brackets say about the terms after them. */
public sealed interface Condition {
  /** The terms exist only in the variants that have all these settings. */
  record Guard(List<Flag> flags) implements Condition {}

  /**
   * The terms, which cannot be empty, do not start with any of some symbols.
   *
   * @param symbols the names of tokens and of rules
   */
  record NotStarting(List<String> symbols, Place place) implements Condition {}

  /**
   * What lies between the first token of the terms, which cannot be empty, and the token before.
   */
  enum Spacing implements Condition {
    SAME_LINE("same line"),
    NEW_LINE("new line"),
    NO_GAP("no gap"),
    GAP("gap");

    private final String words;

    Spacing(String words) {
      this.words = words;
    }

    /** Returns what a grammar writes between the brackets. */
    public String words() {
      return words;
    }
  }

  /**
   * The terms are one token, a terminator. It is supplied where the next token does not fit, if
   * that starts a line, ends the text or is one of some closers.
   *
   * @param closers the names of tokens
   * @param place the terminator's declaration
   */
  record Supplied(List<String> closers, Place place) implements Condition {}
}
