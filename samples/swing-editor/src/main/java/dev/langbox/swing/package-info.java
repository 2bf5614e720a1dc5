/**
 * A Swing editor for any composition: start at {@link dev.langbox.swing.LanguageBoxEditor}. This
 * package uses the runtime's public API and the JDK, and nothing else.
 */
@NullMarked
package dev.langbox.swing;

import org.jspecify.annotations.NullMarked;
