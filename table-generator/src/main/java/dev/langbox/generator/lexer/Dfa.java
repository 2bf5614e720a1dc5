package dev.langbox.generator.lexer;

/**
 * Deterministic automata that share their states, laid out as in {@link
 * dev.langbox.table.LexerTable}.
 */
record Dfa(int[] rangeStarts, int[] rangeClasses, int classCount, int[] next, int[] accepted) {}
