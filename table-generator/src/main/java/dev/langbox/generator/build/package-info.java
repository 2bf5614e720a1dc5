/**
 * What any build tool needs round the generator: finding and decoding sources, imports from jars,
 * and keeping the output up to date. {@link dev.langbox.generator.build.Main}'s command line is
 * promised; the rest serves the Maven plugin.
 */
@NullMarked
package dev.langbox.generator.build;

import org.jspecify.annotations.NullMarked;
