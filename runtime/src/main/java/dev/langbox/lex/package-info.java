/** Runs a lexer automaton over text. It keeps no tokens: the tree does. */
@NullMarked
package dev.langbox.lex;

import org.jspecify.annotations.NullMarked;
