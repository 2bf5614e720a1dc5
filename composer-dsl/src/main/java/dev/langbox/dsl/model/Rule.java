package dev.langbox.dsl.model;

import dev.langbox.dsl.Place;
import java.util.List;

/**
 * A rule. Every rule derives at least one finite text, and none derives just itself.
 *
 * @param alternatives as written; they decide the node types, which all variants share
 * @param variants one for each setting of its flags that the grammar uses, so just one if it has no
 *     flags; a parse that starts from the rule starts from the first
 * @param place the name
 */
public record Rule(
    String name, List<Alternative> alternatives, List<Variant> variants, Place place) {
  /**
   * What the parser reads for a rule under one setting of its flags.
   *
   * @param name the rule's name with all its flags, such as {@code Sum[+In, ~Yield]}
   * @param alternatives those that guards leave; they have no guards, and refer to variants
   */
  public record Variant(String name, List<Alternative> alternatives) {}

  /** Whether the rule is one class: it then has exactly one alternative, which has no name. */
  public boolean isPlain() {
    return alternatives.get(0) instanceof Alternative.Built built && built.name().isEmpty();
  }

  /** Returns what nodes, conflicts and messages call one of its alternatives. */
  public String kindOf(Alternative.Built alternative) {
    return alternative.name().isEmpty() ? name : name + "." + alternative.name();
  }
}
