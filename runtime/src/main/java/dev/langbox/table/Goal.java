package dev.langbox.table;

/**
 * What a text is parsed as: an entry rule of a grammar.
 *
 * @param embedded whether the text is in a box, so that the column of its start is unknown
 */
public record Goal(Grammar grammar, Tables.Entry entry, boolean embedded) {
  public boolean canStartWith(int terminal) {
    return grammar.parser().action(entry.state(), terminal) != Action.ERROR;
  }
}
