package dev.langbox.parse;

import dev.langbox.lex.LexerState;
import dev.langbox.table.Grammar;
import dev.langbox.table.Symbol;
import dev.langbox.tree.Fault;
import dev.langbox.tree.Leaf;

/**
 * A chosen repair. Once it is made, the parser can shift the next token.
 *
 * @param textBehind how far before the repair the recovery read
 */
record Repair(
    Fault fault,
    Insertion insertion,
    ParseStack.Evidence evidence,
    int textBehind,
    LexerState beforeSkipped) {
  Leaf startingWith(Leaf first) {
    return first.repairing(fault, textBehind, beforeSkipped);
  }

  /** Takes the insertion's steps on the real stack. */
  void insertInto(ParseStack stack, Grammar grammar, LexerState afterSkipped) {
    boolean first = true;
    for (Insertion step : insertion.steps()) {
      if (step.isReduction()) {
        stack.reduce(step.production(), evidence.reach(), evidence.floor());
        continue;
      }
      // A missing list is a list of one missing element, so that real ones can join it.
      boolean isList = grammar.role(step.symbol()) == Symbol.Role.LIST;
      int symbol =
          isList
              ? grammar.production(grammar.listStart(step.symbol())).symbols()[0]
              : step.symbol();
      Leaf leaf = Leaf.missing(symbol, afterSkipped);
      stack.pushSymbol(
          symbol, first ? startingWith(leaf) : leaf, evidence.reach(), evidence.floor());
      if (isList) {
        stack.reduce(grammar.listStart(step.symbol()), evidence.reach(), evidence.floor());
      }
      first = false;
    }
  }
}
