/**
 * Replays trials as people edit. A {@link dev.langbox.evaluation.habits.Habit} plays one trial and
 * scores it. The order in which a habit draws random numbers is part of its definition: changing it
 * changes the figures.
 */
@NullMarked
package dev.langbox.evaluation.habits;

import org.jspecify.annotations.NullMarked;
