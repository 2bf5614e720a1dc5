package dev.langbox.boxes;

import java.util.List;

/**
 * What a policy asks of the engine.
 *
 * @param heuristics where candidates are looked for; with none, the engine does nothing
 * @param limitsOldTokens whether a candidate must end on a token at least as new as its first
 */
public record Settings(List<CandidatesHeuristic> heuristics, boolean limitsOldTokens) {}
