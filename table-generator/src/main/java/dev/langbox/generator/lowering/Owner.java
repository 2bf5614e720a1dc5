package dev.langbox.generator.lowering;

import dev.langbox.dsl.Place;

/**
 * An alternative that a production was written in.
 *
 * @param name what a {@code conflict} declaration calls it: {@code Rule.Alternative}, or just the
 *     rule if the alternative has no name of its own
 * @param level the precedence level that it gives explicitly, or {@link FlatGrammar#NO_LEVEL}
 */
public record Owner(String rule, String name, int level, Place place) {
  /** Whether a party of a {@code conflict} declaration means this alternative. */
  public boolean isNamedBy(String party) {
    return party.equals(name) || party.equals(rule);
  }
}
