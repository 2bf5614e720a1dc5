/**
 * The Maven goals. They read parameters and write the log, and leave the work to the generator's
 * packages {@code build}, {@code workbench} and {@code report}.
 */
@NullMarked
package dev.langbox.maven;

import org.jspecify.annotations.NullMarked;
