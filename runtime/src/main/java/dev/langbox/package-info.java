/**
 * The editor model and what it shows. Offsets count UTF-16 code units, and ranges are half-open.
 * One thread edits a model; any thread may read a snapshot.
 *
 * <p>The interfaces here are for calling, not implementing, and may gain methods. {@link
 * dev.langbox.Node} does not, since a new one could clash with a generated accessor. No argument
 * may be null.
 */
@NullMarked
package dev.langbox;

import org.jspecify.annotations.NullMarked;
