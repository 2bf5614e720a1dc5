package dev.langbox.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A rule, as written. */
public record RuleSyntax(Lexeme name, boolean inline, List<Option> options) {
  /** One alternative: {@code name -> body precedence level}. */
  public record Option(
      Optional<Lexeme> name, TermSyntax.Sequence body, Optional<Lexeme> precedence) {

    /** Returns the alternative's one name, if it consists of nothing else. */
    public Optional<Lexeme> bareName() {
      return name.isEmpty()
              && precedence.isEmpty()
              && body.parts().size() == 1
              && body.parts().get(0) instanceof TermSyntax.Symbol symbol
              && symbol.lexeme().isName()
          ? Optional.of(symbol.lexeme())
          : Optional.empty();
    }
  }

  /** Returns the names and literals of the alternatives' bodies, in the order written. */
  public List<Lexeme> symbols() {
    List<Lexeme> symbols = new ArrayList<>();
    options.forEach(option -> collect(option.body(), symbols));
    return symbols;
  }

  /** Returns the names among its {@link #symbols()}. */
  public List<String> names() {
    return symbols().stream().filter(Lexeme::isName).map(Lexeme::text).toList();
  }

  private static void collect(TermSyntax term, List<Lexeme> symbols) {
    if (term instanceof TermSyntax.Symbol symbol) {
      symbols.add(symbol.lexeme());
    } else if (term instanceof TermSyntax.Labelled labelled) {
      collect(labelled.body(), symbols);
    } else if (term instanceof TermSyntax.Sequence sequence) {
      sequence.parts().forEach(part -> collect(part, symbols));
    } else if (term instanceof TermSyntax.Group group) {
      group.options().forEach(option -> collect(option, symbols));
    } else if (term instanceof TermSyntax.Maybe maybe) {
      collect(maybe.body(), symbols);
    } else if (term instanceof TermSyntax.Repeat repeat) {
      collect(repeat.element(), symbols);
      repeat.separator().ifPresent(separator -> collect(separator, symbols));
    }
  }
}
