/**
 * The Maven goals. They read parameters and write the log, and leave the work to the generator's
 * packages {@code build}, {@code workbench} and {@code report}. The goals and their parameters are
 * promised; these classes are not.
 */
@NullMarked
package dev.langbox.maven;

import org.jspecify.annotations.NullMarked;
