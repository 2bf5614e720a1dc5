package dev.langbox.dsl.model;

import dev.langbox.dsl.Diagnostic;
import java.util.List;

/**
 * Everything that one build generates.
 *
 * @param packages the packages of the build's own files, sorted by name
 * @param warnings those that need no tables to be found
 */
public record Model(List<PackageModel> packages, List<Diagnostic> warnings) {}
