/** Asks each language's own parser whether a text's syntax is valid. */
@NullMarked
package dev.langbox.evaluation.reference;

import org.jspecify.annotations.NullMarked;
