package dev.langbox.generator;

import dev.langbox.generator.conflicts.Conflict;
import dev.langbox.table.Tables;
import java.util.List;

/**
 * One grammar, for tools that explain or run it without compiling its sources.
 *
 * @param conflicts the declared ones and then those that precedence settles, one for each set of
 *     rival alternatives
 */
public record Analysis(Tables tables, List<Conflict> conflicts) {}
