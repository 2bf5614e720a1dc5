/**
 * The editor model and what it shows. Offsets count UTF-16 code units, and ranges are half-open.
 * One thread edits a model; any thread may read a snapshot.
 */
@NullMarked
package dev.langbox;

import org.jspecify.annotations.NullMarked;
