package dev.langbox.generator.lowering;

import dev.langbox.dsl.Place;
import java.util.BitSet;

/**
 * A {@code not starting with} condition.
 *
 * @param symbols the terminals and nonterminals that it names; never changed
 */
public record Exclusion(BitSet symbols, Place place) {}
