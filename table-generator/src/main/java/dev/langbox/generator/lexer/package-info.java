/** Turns a grammar's token patterns into minimal deterministic automata, one for each mode. */
@NullMarked
package dev.langbox.generator.lexer;

import org.jspecify.annotations.NullMarked;
