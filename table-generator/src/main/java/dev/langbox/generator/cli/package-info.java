/** The generator's command line. */
@NullMarked
package dev.langbox.generator.cli;

import org.jspecify.annotations.NullMarked;
