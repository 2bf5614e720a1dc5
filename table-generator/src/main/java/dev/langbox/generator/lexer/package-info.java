/** Turns a grammar's token patterns into one minimal deterministic automaton. */
@NullMarked
package dev.langbox.generator.lexer;

import org.jspecify.annotations.NullMarked;
