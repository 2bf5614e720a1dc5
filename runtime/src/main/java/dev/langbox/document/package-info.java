/**
 * Text with its boxes and trees, and the changes that keep the three in step. Nothing here decides
 * where a box belongs.
 */
@NullMarked
package dev.langbox.document;

import org.jspecify.annotations.NullMarked;
