/** Turns a grammar's nested terms into numbered symbols and flat productions. */
@NullMarked
package dev.langbox.generator.lowering;

import org.jspecify.annotations.NullMarked;
