/** Runs a policy after each edit, and keeps the boxes inside strings, which need none. */
@NullMarked
package dev.langbox.boxes.engine;

import org.jspecify.annotations.NullMarked;
