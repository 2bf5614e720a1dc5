package dev.langbox.generator;

import dev.langbox.dsl.DiagnosticRenderer;
import dev.langbox.dsl.model.Diagnostic;
import dev.langbox.dsl.model.Model;
import java.util.List;

/**
 * What a build's sources give.
 *
 * @param model what they declare
 * @param files sorted by path
 * @param warnings sorted by file name and then by offset; {@link DiagnosticRenderer} shows them
 */
public record Generation(Model model, List<GeneratedFile> files, List<Diagnostic> warnings) {}
