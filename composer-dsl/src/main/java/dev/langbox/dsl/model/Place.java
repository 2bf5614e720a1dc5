package dev.langbox.dsl.model;

/** A half-open range of a source, in UTF-16 code units. */
public record Place(Source source, int from, int to) {}
