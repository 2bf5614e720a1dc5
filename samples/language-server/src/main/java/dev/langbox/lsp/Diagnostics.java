package dev.langbox.lsp;

import dev.langbox.Choice;
import dev.langbox.ErrorDetails;
import dev.langbox.Snapshot;
import dev.langbox.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;

/** Reports errors and ties, and hints at the choices that are on offer beside them. */
final class Diagnostics {
  /** All are sent again at each keystroke, and a file in the wrong language has one a word. */
  static final int MAX_OF_A_KIND = 500;

  private Diagnostics() {}

  static List<Diagnostic> of(String uri, Snapshot<?> snapshot) {
    List<SyntaxError> problems = snapshot.problems();
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (SyntaxError problem : firstOf(problems)) {
      diagnostics.add(of(problem, uri, snapshot));
    }
    if (problems.size() > MAX_OF_A_KIND) {
      String message =
          (problems.size() - MAX_OF_A_KIND) + " more errors from here on are not shown";
      diagnostics.add(
          diagnostic(
              snapshot, problems.get(MAX_OF_A_KIND), DiagnosticSeverity.Information, message));
    }
    for (Choice choice : firstOf(snapshot.choices())) {
      String message = "a code action can make this a box of " + choice.language();
      diagnostics.add(diagnostic(snapshot, choice, DiagnosticSeverity.Hint, message));
    }
    return diagnostics;
  }

  static Diagnostic of(SyntaxError error, String uri, Snapshot<?> snapshot) {
    Diagnostic diagnostic = diagnostic(snapshot, error, DiagnosticSeverity.Error, error.message());
    ErrorDetails.Related related = error.details().flatMap(ErrorDetails::related).orElse(null);
    if (related != null) {
      Location place = new Location(uri, Positions.range(snapshot, related.from(), related.to()));
      diagnostic.setRelatedInformation(
          List.of(new DiagnosticRelatedInformation(place, related.message())));
    }
    return diagnostic;
  }

  private static <T> List<T> firstOf(List<T> all) {
    return all.subList(0, Math.min(all.size(), MAX_OF_A_KIND));
  }

  private static Diagnostic diagnostic(
      Snapshot<?> snapshot, dev.langbox.Range range, DiagnosticSeverity severity, String message) {
    return new Diagnostic(
        Positions.range(snapshot, range.from(), range.to()), message, severity, "langbox");
  }
}
