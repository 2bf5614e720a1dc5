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
}
