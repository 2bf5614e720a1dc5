/**
 * From syntax to the model: resolves names, expands fragments and inline rules, and reports what is
 * wrong. After a mistake it goes on with a harmless substitute, so what it builds is meaningful
 * only if nothing was reported. {@link dev.langbox.dsl.check.Composer} is the way in.
 */
@NullMarked
package dev.langbox.dsl.check;

import org.jspecify.annotations.NullMarked;
