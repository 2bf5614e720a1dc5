package dev.langbox.generator;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.dsl.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * The input of a case: sections headed {@code --- source NAME} or {@code --- library NAME}. Any
 * other section is left out, and text with no heading is one source.
 */
record CaseFile(List<Source> sources, List<Source> libraries) {
  static CaseFile of(String text) {
    CaseFile file = new CaseFile(new ArrayList<>(), new ArrayList<>());
    String headed = text.startsWith("--- ") ? text : "--- source A.compose\n" + text;
    for (String section : headed.split("(?m)^--- ", -1)) {
      String[] parts = section.split("\r?\n", 2);
      String[] heading = parts[0].split(" ", 2);
      if (parts.length == 2 && heading.length == 2) {
        (heading[0].equals("library") ? file.libraries : file.sources)
            .add(new Source(heading[1], parts[1]));
      }
    }
    return file;
  }

  Generation generate() throws ComposeException {
    return Generator.generate(sources, packageName -> libraries);
  }

  /** Returns the errors or else the warnings, as a build shows them. */
  String output() {
    try {
      List<Diagnostic> warnings = generate().warnings();
      return warnings.isEmpty() ? "" : Diagnostic.render(warnings) + "\n";
    } catch (ComposeException e) {
      return e.getMessage() + "\n";
    }
  }
}
