/** From a pattern's text to a regular expression over code points. It sees syntax and the model. */
@NullMarked
package dev.langbox.dsl.pattern;

import org.jspecify.annotations.NullMarked;
