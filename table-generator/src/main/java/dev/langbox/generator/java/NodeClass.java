package dev.langbox.generator.java;

import dev.langbox.dsl.model.Alternative;
import java.util.List;
import java.util.Optional;

/**
 * A final class: the view of one kind of node.
 *
 * @param kind its name in the tables
 * @param rule the rule that it belongs to
 * @param alternative how it is written; empty for a box
 */
record NodeClass(
    TypePath path,
    String kind,
    String rule,
    Optional<Alternative.Built> alternative,
    List<Accessor> accessors) {}
