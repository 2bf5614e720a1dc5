package dev.langbox.generator.lowering;

/** A symbol of a right-hand side, with its label. */
record Slot(int symbol, String label) {
  static Slot unlabelled(int symbol) {
    return new Slot(symbol, "");
  }
}
