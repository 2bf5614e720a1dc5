package dev.langbox.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A rule or a set of tokens, as written.
 *
 * @param parameters the names between angle brackets, which stand for terms
 * @param flags the names between square brackets
 */
public record RuleSyntax(
    Lexeme name, Form form, List<Lexeme> parameters, List<Lexeme> flags, List<Option> options) {
  /** What the declaration's first word makes of it. */
  public enum Form {
    ORDINARY,
    INLINE,
    SET,
    TERMINATOR
  }

  /** One alternative: {@code name -> body precedence level}. */
  public record Option(
      Optional<Lexeme> name, TermSyntax.Sequence body, Optional<Lexeme> precedence) {

    /** Returns the alternative's one name, if it consists of nothing else but conditions. */
    public Optional<Lexeme> bareName() {
      // The parser tests spacing in a step of its own, so such an alternative needs a node.
      List<TermSyntax> parts =
          body.parts().stream()
              .dropWhile(part -> part.isCondition() && !(part instanceof TermSyntax.Spacing))
              .toList();
      return name.isEmpty()
              && precedence.isEmpty()
              && parts.size() == 1
              && parts.get(0) instanceof TermSyntax.Symbol symbol
              && symbol.lexeme().isName()
          ? Optional.of(symbol.lexeme())
          : Optional.empty();
    }
  }

  /** Returns whether it is written out wherever it is used. */
  public boolean inline() {
    return form != Form.ORDINARY;
  }

  /** Returns the position of the parameter that a symbol names, or -1. */
  public int parameterNamed(Lexeme symbol) {
    return symbol.isName()
        ? parameters.stream().map(Lexeme::text).toList().indexOf(symbol.text())
        : -1;
  }

  /** Returns the names and literals of the alternatives' bodies, parameters aside, as written. */
  public List<Lexeme> symbols() {
    List<Lexeme> symbols = new ArrayList<>();
    options.forEach(option -> collect(option.body(), symbols));
    symbols.removeIf(symbol -> parameterNamed(symbol) >= 0);
    return symbols;
  }

  /** Returns the names among its {@link #symbols()}. */
  public List<String> names() {
    return symbols().stream().filter(Lexeme::isName).map(Lexeme::text).toList();
  }

  private static void collect(TermSyntax term, List<Lexeme> symbols) {
    if (term instanceof TermSyntax.Symbol symbol) {
      symbols.add(symbol.lexeme());
      symbol.arguments().forEach(argument -> collect(argument, symbols));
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
