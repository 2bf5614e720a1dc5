package dev.langbox.dsl.syntax;

import dev.langbox.dsl.model.Place;
import dev.langbox.dsl.model.PrecedenceLevel;
import java.util.List;
import java.util.Optional;

/**
 * A grammar, as written. Each list is in the order of the file.
 *
 * @param tokens the declared tokens, skipped ones included
 */
public record GrammarSyntax(
    Lexeme name,
    boolean ignoresCase,
    List<Definition> tokens,
    List<Definition> fragments,
    List<StandIn> standIns,
    List<Lexeme> splits,
    List<Level> levels,
    List<RuleSyntax> rules,
    List<Lexeme> entries,
    List<Conflict> conflicts,
    Damage damage) {

  /** A named pattern. The style is empty if none is given. */
  public record Definition(Lexeme name, Lexeme pattern, boolean skipped, String style) {}

  /** A {@code soft} or {@code fallback} declaration. */
  public record StandIn(Lexeme token, boolean fallback, List<Lexeme> literals) {}

  /** A line of the {@code precedence} block. */
  public record Level(PrecedenceLevel.Associativity associativity, List<Lexeme> entries) {}

  /** A {@code conflict} declaration. */
  public record Conflict(List<Party> parties, Place place) {}

  /** {@code Rule} or {@code Rule.Alternative}. */
  public record Party(Lexeme rule, Optional<Lexeme> alternative) {}
}
