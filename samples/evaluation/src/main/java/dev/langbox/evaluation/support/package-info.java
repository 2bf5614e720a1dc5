/** Files, threads and tables, for every command. Nothing here knows of languages or trials. */
@NullMarked
package dev.langbox.evaluation.support;

import org.jspecify.annotations.NullMarked;
