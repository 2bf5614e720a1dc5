/**
 * From text to a syntax tree with places. It resolves no names, and sees only the model and the
 * API.
 */
@NullMarked
package dev.langbox.dsl.syntax;

import org.jspecify.annotations.NullMarked;
