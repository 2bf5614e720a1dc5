package dev.langbox.generator.lexer;

/**
 * Deterministic automata that share their states, laid out as in {@link
 * dev.langbox.table.LexerTable}.
 *
 * @param starts the start state of each automaton
 */
record Dfa(
    int[] rangeStarts,
    int[] rangeClasses,
    int classCount,
    int[] next,
    int[] accepted,
    int[] starts) {}
