/**
 * Tries grammars out with no Java compiler: builds their tables in memory, prints what they make of
 * a text, and runs files of cases. It uses the runtime as generated code does.
 */
@NullMarked
package dev.langbox.generator.workbench;

import org.jspecify.annotations.NullMarked;
