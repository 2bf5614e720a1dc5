/**
 * Writes the typed nodes, visitors and editor classes as Java sources. It reads the model and the
 * order of each table's node kinds, and knows nothing else of tables.
 */
@NullMarked
package dev.langbox.generator.java;

import org.jspecify.annotations.NullMarked;
