package dev.langbox.generator.workbench;

import dev.langbox.EditorModel;
import dev.langbox.Node;
import dev.langbox.Policy;
import dev.langbox.Snapshot;
import dev.langbox.SourceFile;
import dev.langbox.SyntaxException;
import dev.langbox.dsl.model.Diagnostic;
import dev.langbox.dsl.model.Place;
import dev.langbox.dsl.model.Source;
import dev.langbox.spi.Composition;
import java.util.List;

/** A composition or a grammar, with the rule that its texts start from. */
public final class Subject {
  private final Composition composition;

  Subject(Composition composition) {
    this.composition = composition;
  }

  /** Opens a text as a generated editor would, with the standard policy. */
  EditorModel<Node> open(String text) {
    return new EditorModel<>(composition, Node.class, text, Policy.standard()) {};
  }

  /** Reads a file, with the boxes that its companion records. */
  public Snapshot<Node> read(SourceFile file) {
    EditorModel<Node> editor = open("");
    editor.load(file);
    return editor.snapshot();
  }

  /** Returns a file's syntax errors and ties, in order. */
  public List<Diagnostic> check(SourceFile file) {
    try {
      read(file).requireValid();
      return List.of();
    } catch (SyntaxException e) {
      Source source = new Source(file.path().toString(), file.text());
      return e.problems().stream()
          .map(each -> new Diagnostic(new Place(source, each.from(), each.to()), each.message()))
          .toList();
    }
  }
}
