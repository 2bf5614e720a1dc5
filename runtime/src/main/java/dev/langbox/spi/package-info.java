/** What generated code links to. Applications use the generated classes instead. */
@NullMarked
package dev.langbox.spi;

import org.jspecify.annotations.NullMarked;
