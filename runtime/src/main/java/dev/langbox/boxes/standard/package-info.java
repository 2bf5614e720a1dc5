/**
 * The default policy, and the search for boxes on opening. It knows nothing of the paper's policy.
 */
@NullMarked
package dev.langbox.boxes.standard;

import org.jspecify.annotations.NullMarked;
