package dev.langbox.boxes.engine;

import dev.langbox.text.Edits;

/**
 * What has happened to a draft's text.
 *
 * @param isTyped whether the user typed or pasted the new text, rather than a tool making it
 * @param returning the pins and refusals whose text it has brought back
 */
public record TextChange(Edits edits, boolean isTyped, UserDecisions returning) {}
