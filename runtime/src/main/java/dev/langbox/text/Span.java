package dev.langbox.text;

/** A half-open range. */
public record Span(int from, int to) {}
