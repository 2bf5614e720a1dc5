/** The way in: {@link dev.langbox.dsl.Composer} turns sources into a model or into diagnostics. */
@NullMarked
package dev.langbox.dsl;

import org.jspecify.annotations.NullMarked;
