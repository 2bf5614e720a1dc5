/** Packs a settled automaton into the flat arrays that the runtime reads. */
@NullMarked
package dev.langbox.generator.packing;

import org.jspecify.annotations.NullMarked;
