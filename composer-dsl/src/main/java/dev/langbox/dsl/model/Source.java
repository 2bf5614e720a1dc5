package dev.langbox.dsl.model;

/**
 * One {@code .compose} file.
 *
 * @param name what diagnostics call the file, normally its path
 * @param text the decoded content
 */
public record Source(String name, String text) {}
