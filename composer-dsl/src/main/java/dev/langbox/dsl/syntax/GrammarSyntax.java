package dev.langbox.dsl.syntax;

import dev.langbox.dsl.model.Place;
import dev.langbox.dsl.model.PrecedenceLevel;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A grammar, as written. Each list is in the order of the file.
 *
 * @param modes the declarations outside any block, then the blocks
 */
public record GrammarSyntax(
    Lexeme name,
    boolean ignoresCase,
    List<ModeSyntax> modes,
    List<Indentation> indentations,
    List<Fragment> fragments,
    List<StandIn> standIns,
    List<Lexeme> splits,
    QuotingSyntax quotings,
    List<Level> levels,
    List<RuleSyntax> rules,
    List<Entry> entries,
    List<Conflict> conflicts,
    Damage damage) {

  /** Returns the declared tokens of all modes, skipped ones included, in the order of the file. */
  public List<TokenSyntax> tokens() {
    return modes.stream()
        .flatMap(mode -> mode.tokens().stream())
        .sorted(Comparator.comparingInt(token -> token.name().place().from()))
        .toList();
  }

  /** A named piece of a pattern. */
  public record Fragment(Lexeme name, Lexeme pattern) {}

  /** An {@code indentation} declaration. Its place is its first word. */
  public record Indentation(
      Lexeme indent, Lexeme dedent, Lexeme newline, List<Lexeme> openers, Place place) {}

  /** One rule of an {@code entry} declaration. */
  public record Entry(Lexeme rule, Optional<Lexeme> mode) {}

  /** A {@code soft} or {@code fallback} declaration. */
  public record StandIn(Lexeme token, boolean fallback, List<Lexeme> literals) {}

  /** A line of the {@code precedence} block. */
  public record Level(PrecedenceLevel.Associativity associativity, List<Lexeme> entries) {}

  /** A {@code conflict} declaration. */
  public record Conflict(List<Party> parties, Place place) {}

  /** {@code Rule} or {@code Rule.Alternative}. */
  public record Party(Lexeme rule, Optional<Lexeme> alternative) {}
}
