package dev.langbox.dsl.model;

/**
 * A mistake in a {@code .compose} file.
 *
 * @param place what to underline
 * @param message the cause; any lines after the first give detail and are shown below the underline
 */
public record Diagnostic(Place place, String message) {}
