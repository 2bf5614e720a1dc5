/** Speed and memory, as ratios to peers in the same run. {@code run.sh} builds the peers. */
@NullMarked
package dev.langbox.benchmarks;

import org.jspecify.annotations.NullMarked;
