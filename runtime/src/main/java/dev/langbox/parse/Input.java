package dev.langbox.parse;

import dev.langbox.table.Grammar;
import dev.langbox.text.Rope;
import dev.langbox.tree.BoxList;

/**
 * A range of a text, to be read in one grammar.
 *
 * @param boxes the boxes in that range, with offsets that count from {@code from}
 */
public record Input(Grammar grammar, Rope text, int from, int to, BoxList boxes, Workbench work) {
  public Input with(BoxList changed) {
    return new Input(grammar, text, from, to, changed, work);
  }

  /** Returns a part of the text that holds no box. */
  public Input range(int start, int end) {
    return new Input(grammar, text, start, end, BoxList.EMPTY, work);
  }
}
