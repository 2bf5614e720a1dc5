/**
 * The Maven goals, and the reading and writing of files around the generator. Only the mojos see
 * Maven's types.
 */
@NullMarked
package dev.langbox.maven;

import org.jspecify.annotations.NullMarked;
