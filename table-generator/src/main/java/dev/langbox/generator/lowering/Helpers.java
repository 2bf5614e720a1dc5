package dev.langbox.generator.lowering;

import dev.langbox.dsl.model.Condition;
import dev.langbox.table.Production.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The nonterminals that lowering invents. Equal helpers are one symbol, so the parser need not know
 * which rule a list is in until the list has ended. A helper refers only to earlier ones and, if it
 * is a list, to itself.
 */
final class Helpers {
  /**
   * A helper's productions. Those of a list are given as its start, then what each step adds.
   *
   * @param condition what it asks of the gap before the next token
   */
  record Helper(Shape shape, List<List<Slot>> sides, Optional<Condition> condition) {}

  private final int firstSymbol;
  private final List<Helper> helpers = new ArrayList<>();
  private final Map<Helper, Integer> symbols = new HashMap<>();

  Helpers(int firstSymbol) {
    this.firstSymbol = firstSymbol;
  }

  List<Helper> all() {
    return helpers;
  }

  /** Returns a labelled list, given the right-hand sides of its element and its separator. */
  Slot list(List<List<Slot>> element, Optional<List<List<Slot>>> separator) {
    Slot single = single(element);
    Slot bare = Slot.unlabelled(single.symbol());
    List<Slot> step =
        separator
            .map(sides -> List.of(Slot.unlabelled(single(sides).symbol()), bare))
            .orElse(List.of(bare));
    return new Slot(intern(Shape.LIST_START, List.of(List.of(bare), step)), single.label());
  }

  /** Returns a hidden node for some right-hand sides, which keep their labels. */
  Slot group(List<List<Slot>> sides) {
    return Slot.unlabelled(intern(Shape.GROUP, sides));
  }

  /** Returns the empty helper that stands for a condition on spacing. */
  Slot spacing(Condition.Spacing condition) {
    return Slot.unlabelled(
        intern(new Helper(Shape.GROUP, List.of(List.of()), Optional.of(condition))));
  }

  /** Returns the helper for a terminator. Its empty production is added to the finished tables. */
  Slot terminator(Condition.Supplied condition, Slot token) {
    return Slot.unlabelled(
        intern(new Helper(Shape.PASS, List.of(List.of(token)), Optional.of(condition))));
  }

  private Slot single(List<List<Slot>> sides) {
    for (List<Slot> side : sides) {
      if (side.size() != 1
          || side.get(0).symbol() >= firstSymbol
          || side.get(0).exclusion().isPresent()
          || !side.get(0).label().equals(sides.get(0).get(0).label())) {
        return group(sides);
      }
    }
    Slot first = sides.get(0).get(0);
    if (sides.size() == 1) {
      return first;
    }
    List<List<Slot>> options =
        sides.stream()
            .map(side -> side.get(0).symbol())
            .sorted()
            .map(symbol -> List.of(Slot.unlabelled(symbol)))
            .toList();
    return new Slot(intern(Shape.PASS, options), first.label());
  }

  private int intern(Shape shape, List<List<Slot>> sides) {
    return intern(new Helper(shape, sides, Optional.empty()));
  }

  private int intern(Helper wanted) {
    return symbols.computeIfAbsent(
        wanted,
        helper -> {
          helpers.add(helper);
          return firstSymbol + helpers.size() - 1;
        });
  }
}
