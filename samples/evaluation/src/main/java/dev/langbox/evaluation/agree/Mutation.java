package dev.langbox.evaluation.agree;

import dev.langbox.evaluation.corpus.Span;
import java.util.List;
import java.util.Locale;

/** A change of one token. Blanks go round what is moved, so that no two tokens become one. */
enum Mutation {
  DELETE,
  DOUBLE,
  /** With the next token. */
  SWAP;

  /** A changed text, where the change starts, and what it was. */
  record Mutant(String text, int offset, String change) {}

  /** Returns how many of so many tokens this can be applied to. */
  int places(int tokens) {
    return this == SWAP ? tokens - 1 : tokens;
  }

  Mutant apply(String text, List<Span> tokens, int index) {
    Span token = tokens.get(index);
    Span last = tokens.get(this == SWAP ? index + 1 : index);
    String word = token.in(text);
    String replacement =
        switch (this) {
          case DELETE -> " ";
          case DOUBLE -> word + " " + word;
          case SWAP ->
              " " + last.in(text) + text.substring(token.to(), last.from()) + " " + word + " ";
        };
    return new Mutant(
        text.substring(0, token.from()) + replacement + text.substring(last.to()),
        token.from(),
        name().toLowerCase(Locale.ROOT) + " " + Excerpts.of(word, 0));
  }
}
