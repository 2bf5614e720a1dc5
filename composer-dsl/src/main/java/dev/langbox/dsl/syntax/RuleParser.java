package dev.langbox.dsl.syntax;

import dev.langbox.dsl.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads one rule. */
final class RuleParser {
  /** Far more than anyone writes, and few enough for every later stage to recurse over terms. */
  private static final int MAX_NESTING = 50;

  private final Cursor cursor;
  private int nesting;

  RuleParser(Cursor cursor) {
    this.cursor = cursor;
  }

  RuleSyntax rule(boolean inline) {
    Lexeme name = cursor.name("the rule's name");
    cursor.expect("=");
    if (cursor.peek().kind() == Lexeme.Kind.PATTERN) {
      throw cursor.fail(
          cursor.peek().place(),
          "a rule cannot hold a pattern; start the declaration with 'token'");
    }
    cursor.accept("|");
    List<RuleSyntax.Option> options = new ArrayList<>();
    do {
      options.add(option());
    } while (cursor.accept("|"));
    if (cursor.peek().is("->")) {
      throw cursor.fail(
          cursor.previous().through(cursor.peek()),
          "an alternative's name comes first; is a '|' missing?");
    }
    cursor.endDeclaration();
    return new RuleSyntax(name, inline, options);
  }

  /** Reads {@code Rule.Alternative = terms;} as a rule with just that alternative. */
  RuleSyntax alternative() {
    Lexeme rule = cursor.name("the rule's name");
    cursor.expect(".");
    Lexeme name = cursor.name("an alternative's name");
    cursor.expect("=");
    RuleSyntax.Option option = option(Optional.of(name));
    cursor.endDeclaration();
    return new RuleSyntax(rule, false, List.of(option));
  }

  private RuleSyntax.Option option() {
    Optional<Lexeme> name = Optional.empty();
    if (cursor.peek().isName() && cursor.peek(1).is("->")) {
      name = Optional.of(cursor.next());
      cursor.next();
    }
    return option(name);
  }

  private RuleSyntax.Option option(Optional<Lexeme> name) {
    TermSyntax.Sequence body = sequence();
    Optional<Lexeme> precedence = Optional.empty();
    if (atPrecedence()) {
      cursor.next();
      precedence = Optional.of(cursor.next());
    }
    return new RuleSyntax.Option(name, body, precedence);
  }

  /** The word is a rule's name unless exactly one symbol stands between it and the end. */
  private boolean atPrecedence() {
    return nesting == 0
        && cursor.peek().is("precedence")
        && cursor.peek(1).isSymbol()
        && (cursor.peek(2).is("|") || cursor.peek(2).is(";"));
  }

  private TermSyntax.Sequence sequence() {
    Lexeme first = cursor.peek();
    List<TermSyntax> parts = new ArrayList<>();
    while (atTerm()) {
      parts.add(labelled());
    }
    return new TermSyntax.Sequence(parts, parts.isEmpty() ? first.place() : since(first));
  }

  private boolean atTerm() {
    Lexeme next = cursor.peek();
    return (next.isSymbol() || next.is("(") || next.is("{"))
        && !atPrecedence()
        && !Landmarks.atDefinition(cursor);
  }

  private TermSyntax labelled() {
    if (!cursor.peek().isName() || !cursor.peek(1).is(":")) {
      return repeated();
    }
    Lexeme label = cursor.next();
    cursor.next();
    TermSyntax body = repeated();
    return new TermSyntax.Labelled(label, body, since(label));
  }

  private TermSyntax repeated() {
    Lexeme first = cursor.peek();
    if (first.is("{")) {
      return list();
    }
    TermSyntax body =
        first.is("(") ? group() : new TermSyntax.Symbol(cursor.symbol("a name, a literal or '('"));
    if (cursor.accept("?")) {
      return new TermSyntax.Maybe(body, since(first));
    }
    return atRepetition() ? repetition(first, body, Optional.empty()) : body;
  }

  private TermSyntax group() {
    Lexeme open = enter();
    List<TermSyntax> options = new ArrayList<>();
    do {
      options.add(sequence());
    } while (cursor.accept("|"));
    leave(")");
    return new TermSyntax.Group(options, since(open));
  }

  private TermSyntax list() {
    Lexeme open = enter();
    List<TermSyntax> parts = sequence().parts();
    leave("}");
    if (parts.size() < 2) {
      throw cursor.fail(
          since(open), "a list needs an element and a separator, as in {Name \",\"}*");
    }
    if (!atRepetition()) {
      throw cursor.expected("'*' or '+' after a list");
    }
    int last = parts.size() - 1;
    Place start = parts.get(0).place();
    Place place = new Place(start.source(), start.from(), parts.get(last - 1).place().to());
    TermSyntax element = new TermSyntax.Sequence(parts.subList(0, last), place);
    return repetition(open, element, Optional.of(parts.get(last)));
  }

  private boolean atRepetition() {
    return cursor.peek().is("*") || cursor.peek().is("+");
  }

  private TermSyntax repetition(Lexeme first, TermSyntax element, Optional<TermSyntax> separator) {
    boolean mayBeEmpty = cursor.next().is("*");
    TermSyntax repeat = new TermSyntax.Repeat(element, separator, since(first));
    return mayBeEmpty ? new TermSyntax.Maybe(repeat, repeat.place()) : repeat;
  }

  private Lexeme enter() {
    if (++nesting > MAX_NESTING) {
      throw cursor.fail(cursor.peek().place(), "groups nest more than " + MAX_NESTING + " deep");
    }
    return cursor.next();
  }

  private void leave(String closer) {
    cursor.expect(closer);
    nesting--;
  }

  private Place since(Lexeme first) {
    return first.through(cursor.previous());
  }
}
