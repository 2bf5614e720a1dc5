package dev.langbox.lsp;

import dev.langbox.Choice;
import dev.langbox.Snapshot;
import dev.langbox.SyntaxError;
import dev.langbox.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** Reports errors and ties, and hints at the choices that are on offer beside them. */
final class Diagnostics {
  /** All are sent again at each keystroke, and a file in the wrong language has one a word. */
  static final int MAX_ERRORS = 500;

  private Diagnostics() {}

  static List<Diagnostic> of(Snapshot<?> snapshot) {
    List<SyntaxError> problems = problems(snapshot);
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (SyntaxError problem : problems.subList(0, Math.min(problems.size(), MAX_ERRORS))) {
      diagnostics.add(diagnostic(snapshot, problem, DiagnosticSeverity.Error, problem.message()));
    }
    if (problems.size() > MAX_ERRORS) {
      String message = (problems.size() - MAX_ERRORS) + " more errors from here on are not shown";
      diagnostics.add(
          diagnostic(snapshot, problems.get(MAX_ERRORS), DiagnosticSeverity.Information, message));
    }
    for (Choice choice : snapshot.choices()) {
      String message = "a code action can make this a box of " + choice.language();
      diagnostics.add(diagnostic(snapshot, choice, DiagnosticSeverity.Hint, message));
    }
    return diagnostics;
  }

  /** Unlike the plain errors, these explain a tie by its candidates. */
  private static List<SyntaxError> problems(Snapshot<?> snapshot) {
    try {
      snapshot.requireValid();
      return List.of();
    } catch (SyntaxException e) {
      return e.problems();
    }
  }

  private static Diagnostic diagnostic(
      Snapshot<?> snapshot, dev.langbox.Range range, DiagnosticSeverity severity, String message) {
    return new Diagnostic(
        Positions.range(snapshot, range.from(), range.to()), message, severity, "langbox");
  }
}
