/** Bytes on disk: encodings, atomic replacement, and the companion file that records boxes. */
@NullMarked
package dev.langbox.file;

import org.jspecify.annotations.NullMarked;
