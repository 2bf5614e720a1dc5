package dev.langbox.table;

/** What a text is parsed as: an entry rule of a grammar. */
public record Goal(Grammar grammar, Tables.Entry entry) {}
