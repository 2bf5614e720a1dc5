/**
 * What goes into a build, {@link dev.langbox.dsl.Source}s, and what it says of them, {@link
 * dev.langbox.dsl.Diagnostic}s. This package uses none of those below it, which are internal.
 */
@NullMarked
package dev.langbox.dsl;

import org.jspecify.annotations.NullMarked;
