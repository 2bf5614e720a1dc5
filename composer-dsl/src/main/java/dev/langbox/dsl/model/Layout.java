package dev.langbox.dsl.model;

import java.util.List;

/**
 * An {@code indentation} declaration. Each part is a token's name.
 *
 * @param newline a token of {@link Mode#MAIN} that is not skipped
 * @param openers the tokens that end a line which opens a block; empty if any may
 */
public record Layout(String newline, String indent, String dedent, List<String> openers) {}
