package dev.langbox.dsl.model;

import dev.langbox.dsl.Place;
import java.util.List;

/**
 * A rule. Every rule derives at least one finite text, and none derives just itself.
 *
 * @param place the name
 */
public record Rule(String name, List<Alternative> alternatives, Place place) {
  /** Whether the rule is one class: it then has exactly one alternative, which has no name. */
  public boolean isPlain() {
    return alternatives.get(0) instanceof Alternative.Built built && built.name().isEmpty();
  }

  /** Returns what nodes, conflicts and messages call one of its alternatives. */
  public String kindOf(Alternative.Built alternative) {
    return alternative.name().isEmpty() ? name : name + "." + alternative.name();
  }
}
