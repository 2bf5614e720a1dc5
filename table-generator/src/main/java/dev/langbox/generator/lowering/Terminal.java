package dev.langbox.generator.lowering;

import java.util.List;

/**
 * What settling conflicts needs to know of a terminal.
 *
 * @param level its precedence level, or {@link FlatGrammar#NO_LEVEL}
 * @param readings the terminals that it may be read as: itself, then the one it stands in for, and
 *     so on
 * @param fallback whether a plain shift of it rules out its other readings
 * @param point for a box terminal, the symbol of its rule; otherwise -1
 */
public record Terminal(int level, List<Integer> readings, boolean fallback, int point) {}
