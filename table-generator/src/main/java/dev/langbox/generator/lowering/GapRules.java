package dev.langbox.generator.lowering;

import dev.langbox.dsl.Place;
import dev.langbox.dsl.model.Condition;
import dev.langbox.table.Gap;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;

/**
 * The helpers by which a grammar asks about the gaps between tokens. {@link
 * dev.langbox.table.GapTable} says how the parser uses them.
 *
 * @param conditions by production: the condition that it stands for, if it is the empty production
 *     of such a helper
 */
public record GapRules(
    Map<Integer, Condition.Spacing> conditions, Optional<Terminator> terminator) {
  /**
   * A terminator's helper.
   *
   * @param token the terminal that it is when it is written
   * @param closers the terminals before which it is supplied even on the same line, END among them
   */
  public record Terminator(int symbol, int token, BitSet closers, Place place) {}

  /** Whether no rule asks about a gap. */
  public boolean isEmpty() {
    return conditions.isEmpty() && terminator.isEmpty();
  }

  /** Whether a production stands for a condition. */
  public boolean isCondition(int production) {
    return conditions.containsKey(production);
  }

  /** Whether a production may be reduced when the next token comes after a gap. */
  public boolean allows(int production, Gap gap) {
    Condition.Spacing condition = conditions.get(production);
    return condition == null
        || switch (condition) {
          case SAME_LINE -> gap != Gap.LINE_BREAK;
          case NEW_LINE -> gap == Gap.LINE_BREAK;
          case NO_GAP -> gap == Gap.NONE;
          case GAP -> gap != Gap.NONE;
        };
  }
}
