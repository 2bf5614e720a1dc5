package dev.langbox.generator.lowering;

import dev.langbox.dsl.Place;
import java.util.List;

/**
 * An alternative that a production was written in.
 *
 * @param name what a {@code conflict} declaration calls it: {@code Rule.Alternative}, or just the
 *     rule if the alternative has no name of its own
 * @param level the precedence level that it gives explicitly, or {@link FlatGrammar#NO_LEVEL}
 */
public record Owner(String rule, String name, int level, Place place) {
  /** Returns the parties by which a {@code conflict} declaration can name this alternative. */
  public List<String> parties() {
    return List.of(name, rule);
  }
}
