package dev.langbox.dsl.model;

import dev.langbox.dsl.Place;
import java.util.List;
import java.util.Optional;

/** One way to write a rule. */
public sealed interface Alternative {
  /** What it reads. */
  Term body();

  /** Where it is written. */
  Place place();

  /**
   * An alternative that builds a node.
   *
   * @param name empty for the only alternative of a plain rule
   * @param fields one for each distinct label, in order of first appearance
   * @param precedence the name or token whose level it takes, if it says so
   */
  record Built(String name, Term body, List<Field> fields, Optional<String> precedence, Place place)
      implements Alternative {}

  /**
   * An alternative that is just another rule. It builds no node: that rule's type is a subtype.
   *
   * @param body the reference to that rule, inside any conditions
   */
  record Passed(String rule, Term body, Place place) implements Alternative {}
}
