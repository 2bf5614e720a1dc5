/**
 * The checked, immutable form of a set of {@code .compose} files. Every name in it resolves, and
 * fragments and inline rules are already expanded. It sees only the exported package.
 */
@NullMarked
package dev.langbox.dsl.model;

import org.jspecify.annotations.NullMarked;
