/** Finds source files in folders, and cuts them into the texts that a grammar parses. */
@NullMarked
package dev.langbox.evaluation.corpus;

import org.jspecify.annotations.NullMarked;
