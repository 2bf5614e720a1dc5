/**
 * The incremental LR parser. Its result depends on the text and the boxes alone, never on the tree
 * that it reuses.
 */
@NullMarked
package dev.langbox.parse;

import org.jspecify.annotations.NullMarked;
