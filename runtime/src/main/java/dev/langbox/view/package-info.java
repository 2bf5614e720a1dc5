/** Implements the read-only API over a document: positions, typed nodes, errors and highlights. */
@NullMarked
package dev.langbox.view;

import org.jspecify.annotations.NullMarked;
