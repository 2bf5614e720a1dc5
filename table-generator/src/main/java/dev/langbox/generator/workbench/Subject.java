package dev.langbox.generator.workbench;

import dev.langbox.EditorModel;
import dev.langbox.LoadWarning;
import dev.langbox.Node;
import dev.langbox.Policy;
import dev.langbox.Snapshot;
import dev.langbox.SourceFile;
import dev.langbox.dsl.model.Mode;
import dev.langbox.spi.Composition;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** A composition or a grammar, with the rule that its texts start from. */
public final class Subject implements Catalog.Opener {
  private final Composition composition;
  private final Function<String, List<Mode>> modesOfGrammar;

  Subject(Composition composition, Function<String, List<Mode>> modesOfGrammar) {
    this.modesOfGrammar = modesOfGrammar;
    this.composition = composition;
  }

  /** Opens a text as a generated editor would. */
  @Override
  public EditorModel<Node> open(String text, Policy policy) {
    return new EditorModel<>(composition, Node.class, text, policy) {};
  }

  EditorModel<Node> open(String text) {
    return open(text, Policy.standard());
  }

  /** Reads a file, with the boxes that its companion records. */
  public Snapshot<Node> read(SourceFile file, Consumer<String> warnings) throws IOException {
    return load(open(""), file, warnings);
  }

  static <R extends Node> Snapshot<R> load(
      EditorModel<R> editor, SourceFile file, Consumer<String> warnings) throws IOException {
    try {
      editor.load(file).map(LoadWarning::message).ifPresent(warnings);
    } catch (IllegalArgumentException pastALimit) {
      throw new IOException(file.path() + ": " + pastALimit.getMessage(), pastALimit);
    }
    return editor.snapshot();
  }

  /** Returns a section that lists the tokens of one of its snapshots, with the lexer's modes. */
  public List<String> tokens(Snapshot<?> snapshot) {
    return new Outline(snapshot).tokens(modesOfGrammar);
  }
}
