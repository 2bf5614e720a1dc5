package dev.langbox.dsl.model;

import dev.langbox.dsl.Place;
import java.util.List;

/**
 * {@code conflict A, B.C;}: the parser decides between these by reading on.
 *
 * @param parties each {@code Rule} or {@code Rule.Alternative}; the earlier is preferred
 */
public record DeclaredConflict(List<String> parties, Place place) {}
