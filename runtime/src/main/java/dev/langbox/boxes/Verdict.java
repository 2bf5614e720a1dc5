package dev.langbox.boxes;

import java.util.List;

/**
 * What a stage found, and the text that it read to find it.
 *
 * @param candidates one is applied; several are offered
 */
record Verdict(List<Candidate> candidates, int readFrom, int readTo) {}
