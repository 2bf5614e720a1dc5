/** Runs the stages from a grammar to its tables: lowering, lexer, LR, conflicts and packing. */
@NullMarked
package dev.langbox.generator.tables;

import org.jspecify.annotations.NullMarked;
