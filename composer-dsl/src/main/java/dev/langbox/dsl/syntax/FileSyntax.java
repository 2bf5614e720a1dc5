package dev.langbox.dsl.syntax;

import dev.langbox.dsl.Place;
import java.util.List;

/**
 * A file, as written.
 *
 * @param packageName empty if it could not be read, which has been reported
 * @param damage what was dropped outside the blocks
 */
public record FileSyntax(
    String packageName,
    List<Import> imports,
    List<GrammarSyntax> grammars,
    List<CompositionSyntax> compositions,
    Damage damage) {

  /** {@code import packageName.grammar;}. */
  public record Import(String packageName, Lexeme grammar, Place place) {}
}
