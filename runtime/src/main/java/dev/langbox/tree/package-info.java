/**
 * Immutable trees that know no positions, so that snapshots share them, and the boxes beside them.
 */
@NullMarked
package dev.langbox.tree;

import org.jspecify.annotations.NullMarked;
