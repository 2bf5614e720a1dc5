/** Small data structures that several stages share. */
@NullMarked
package dev.langbox.generator.support;

import org.jspecify.annotations.NullMarked;
