/** The demo application. It has no API, and alone needs FlatLaf and the sample grammars. */
@NullMarked
package dev.langbox.swing.demo;

import org.jspecify.annotations.NullMarked;
