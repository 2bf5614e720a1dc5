package dev.langbox.dsl.model;

import java.util.List;

/**
 * Everything that one build generates.
 *
 * @param packages the packages of the build's own files, sorted by name
 */
public record Model(List<PackageModel> packages) {}
