package dev.langbox.dsl.model;

import java.util.List;

/**
 * Everything that one build generates.
 *
 * @param packages the packages of the build's own files, sorted by name
 * @param warnings those that need no tables to be found, by file and offset
 */
public record Model(List<PackageModel> packages, List<Diagnostic> warnings) {}
