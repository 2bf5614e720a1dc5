package dev.langbox.dsl.model;

import dev.langbox.dsl.Place;
import java.util.List;

/**
 * An outer grammar, and the places where one grammar may stand inside another.
 *
 * @param name generates {@code <name>Editor}
 * @param outer the name of the grammar whose start rule parses a whole document
 * @param embeds in declaration order
 * @param place the name
 */
public record Composition(
    String name, String outer, List<Embed> embeds, Strings strings, Place place) {}
