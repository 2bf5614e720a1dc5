/**
 * The paper's algorithm, with a class for each of its stages. It knows nothing of the standard
 * policy.
 */
@NullMarked
package dev.langbox.boxes.paper;

import org.jspecify.annotations.NullMarked;
