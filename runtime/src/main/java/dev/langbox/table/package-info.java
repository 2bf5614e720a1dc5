/**
 * A grammar's lexer automaton and LR tables, and their stored form. The generator builds these;
 * nothing changes their arrays afterwards. This package depends on no other.
 */
@NullMarked
package dev.langbox.table;

import org.jspecify.annotations.NullMarked;
