/**
 * One HTML page about a model. The classes here only gather and lay out; all markup is in the
 * template, which escapes every value. The records that it reads are public for Velocity's sake.
 */
@NullMarked
package dev.langbox.generator.report;

import org.jspecify.annotations.NullMarked;
