package dev.langbox.generator.support;

import dev.langbox.dsl.model.Condition;
import dev.langbox.dsl.model.Flag;
import java.util.stream.Collectors;

/** Writes conditions for readers. */
public final class Conditions {
  private Conditions() {}

  /** Returns a condition as a grammar writes it. */
  public static String written(Condition condition) {
    if (condition instanceof Condition.Spacing spacing) {
      return "[" + spacing.words() + "]";
    }
    if (condition instanceof Condition.Supplied) {
      return "[terminator]";
    }
    return condition instanceof Condition.NotStarting excluded
        ? excluded.symbols().stream()
            .map(TokenNames::written)
            .collect(Collectors.joining(" | ", "[not starting with ", "]"))
        : Flag.written(((Condition.Guard) condition).flags());
  }
}
