package dev.langbox.generator.lowering;

import java.util.BitSet;
import java.util.Optional;

/**
 * A symbol of a right-hand side, with its label.
 *
 * @param exclusion what the text from here on cannot start with
 */
record Slot(int symbol, String label, Optional<Exclusion> exclusion) {
  Slot(int symbol, String label) {
    this(symbol, label, Optional.empty());
  }

  /** Returns this slot under one more condition. */
  Slot excluding(Exclusion added) {
    BitSet both = (BitSet) added.symbols().clone();
    exclusion.ifPresent(own -> both.or(own.symbols()));
    return new Slot(symbol, label, Optional.of(new Exclusion(both, added.place())));
  }

  static Slot unlabelled(int symbol) {
    return new Slot(symbol, "");
  }
}
