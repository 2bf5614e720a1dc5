package dev.langbox.dsl.model;

import java.util.List;

/**
 * What a label holds: one accessor.
 *
 * @param rules the distinct rules that carry the label
 * @param tokens whether any token carries the label
 */
public record Field(String label, Count count, List<String> rules, boolean tokens) {
  /** How many nodes of one parent can carry the label. */
  public enum Count {
    ONE,
    OPTIONAL,
    MANY
  }
}
