/** Finds what is allowed but likely a mistake, from a grammar's finished tables. */
@NullMarked
package dev.langbox.generator.warnings;

import org.jspecify.annotations.NullMarked;
