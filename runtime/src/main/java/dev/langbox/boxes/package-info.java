/**
 * Automatic language boxes: section 4 of Diekmann and Tratt, "Default Disambiguation for Online
 * Parsers" (SLE 2019). The standard policy is built on the same stages. Those only read the
 * document and answer; the policies, and the keeper of boxes in strings, change it.
 */
@NullMarked
package dev.langbox.boxes;

import org.jspecify.annotations.NullMarked;
