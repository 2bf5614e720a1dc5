/**
 * The generator's API: {@code .compose} sources in, files' paths and bytes out. It touches no disk
 * and knows no build tool. Of the packages below this one, all but {@code cli} are internal.
 */
@NullMarked
package dev.langbox.generator;

import org.jspecify.annotations.NullMarked;
