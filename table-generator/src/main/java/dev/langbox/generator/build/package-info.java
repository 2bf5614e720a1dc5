/**
 * What any build tool needs round the generator: finding and decoding sources, imports from jars,
 * and keeping the output up to date. The command line and the Maven plugin share it.
 */
@NullMarked
package dev.langbox.generator.build;

import org.jspecify.annotations.NullMarked;
