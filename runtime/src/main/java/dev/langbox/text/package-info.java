/** Persistent text, and edits as ranges. This package depends on no other. */
@NullMarked
package dev.langbox.text;

import org.jspecify.annotations.NullMarked;
