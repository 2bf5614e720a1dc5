package dev.langbox.dsl.check;

import dev.langbox.dsl.Diagnostic;
import dev.langbox.dsl.model.Mode;
import dev.langbox.dsl.syntax.GrammarSyntax;
import dev.langbox.dsl.syntax.Lexeme;
import java.util.ArrayList;
import java.util.List;

/** Warns of {@code entry A, B in M;}, which looks as if it gave the mode to both rules. */
final class EntryModes {
  private EntryModes() {}

  static List<Diagnostic> warnings(GrammarSyntax grammar) {
    List<Diagnostic> warnings = new ArrayList<>();
    List<GrammarSyntax.Entry> entries = grammar.entries();
    for (int i = 1; i < entries.size(); i++) {
      GrammarSyntax.Entry before = entries.get(i - 1);
      GrammarSyntax.Entry entry = entries.get(i);
      if (before.declaration().equals(entry.declaration()) && before.mode().isEmpty()) {
        entry
            .mode()
            .filter(mode -> !mode.is(Mode.MAIN))
            .ifPresent(mode -> warnings.add(warning(before.rule(), entry.rule(), mode)));
      }
    }
    return warnings;
  }

  private static Diagnostic warning(Lexeme before, Lexeme rule, Lexeme mode) {
    return Diagnostic.warning(
        before.place(),
        "%s starts in the mode 'Main', since 'in %s' applies to %s alone"
                .formatted(before.shown(), mode.text(), rule.shown())
            + "\n"
            + "Write '%1$s in %2$s' or '%1$s in Main'.".formatted(before.text(), mode.text()));
  }
}
