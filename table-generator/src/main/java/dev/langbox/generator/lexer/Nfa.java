package dev.langbox.generator.lexer;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.model.Diagnostic;
import dev.langbox.dsl.model.Regex;
import dev.langbox.dsl.model.TokenType;
import dev.langbox.generator.support.Interner;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * A nondeterministic automaton for all tokens. A state reads one character of a set and has one
 * successor, or reads nothing and has several, or has none and ends its token.
 */
final class Nfa {
  /** The set of a state that reads nothing. */
  static final int NO_SET = -1;

  /** Counted repetitions multiply when nested; no real grammar comes near this. */
  private static final int STATE_LIMIT = 1_000_000;

  /** A state, with the index of the token whose pattern it is part of. */
  record State(int token, int set, int[] successors) {}

  private final List<State> states = new ArrayList<>();
  private final Interner sets = new Interner();
  private final IdentityHashMap<Regex.Characters, Integer> setNumbers = new IdentityHashMap<>();
  private final List<TokenType> tokens;
  private final int[] starts;

  Nfa(List<TokenType> tokens) throws ComposeException {
    this.tokens = tokens;
    starts = new int[tokens.size()];
    for (int token = 0; token < starts.length; token++) {
      starts[token] = compile(token, tokens.get(token).pattern(), add(token, NO_SET));
    }
  }

  int[] starts() {
    return starts;
  }

  int size() {
    return states.size();
  }

  State state(int index) {
    return states.get(index);
  }

  /** Returns the distinct character sets, each as its ascending bounds. */
  Interner sets() {
    return sets;
  }

  /** Returns the error for a token that makes an automaton too large. */
  ComposeException tooLarge(int token, int limit) {
    String message =
        "token "
            + tokens.get(token).name()
            + " makes the lexer too large: it needs more than "
            + limit
            + " states\nUse smaller counts in {…}, and avoid a count after a repetition that"
            + " matches the same characters.";
    return new ComposeException(List.of(new Diagnostic(tokens.get(token).place(), message)));
  }

  /** Returns a state that matches a pattern and then goes on to {@code next}. */
  private int compile(int token, Regex regex, int next) throws ComposeException {
    if (regex instanceof Regex.Characters characters) {
      return add(token, setNumbers.computeIfAbsent(characters, this::intern), next);
    }
    if (regex instanceof Regex.Concatenation concatenation) {
      int start = next;
      for (int i = concatenation.parts().size() - 1; i >= 0; i--) {
        start = compile(token, concatenation.parts().get(i), start);
      }
      // Even an empty pattern takes a state, so that the limit also bounds the time spent.
      return start == next ? add(token, NO_SET, next) : start;
    }
    if (regex instanceof Regex.Union union) {
      int[] options = new int[union.options().size()];
      for (int i = 0; i < options.length; i++) {
        options[i] = compile(token, union.options().get(i), next);
      }
      return add(token, NO_SET, options);
    }
    return compileRepetition(token, (Regex.Repetition) regex, next);
  }

  private int compileRepetition(int token, Regex.Repetition repetition, int next)
      throws ComposeException {
    int start;
    int required = repetition.min();
    if (repetition.max() == Regex.Repetition.UNBOUNDED) {
      int loop = add(token, NO_SET, next, next);
      int body = compile(token, repetition.body(), loop);
      states.get(loop).successors()[0] = body;
      start = required > 0 ? body : loop;
      required--;
    } else {
      start = add(token, NO_SET, next);
      for (int i = required; i < repetition.max(); i++) {
        start = add(token, NO_SET, compile(token, repetition.body(), start), next);
      }
    }
    for (int i = 0; i < required; i++) {
      start = compile(token, repetition.body(), start);
    }
    return start;
  }

  private int intern(Regex.Characters characters) {
    return sets.intern(characters.bounds().stream().mapToInt(Integer::intValue).toArray());
  }

  private int add(int token, int set, int... successors) throws ComposeException {
    if (states.size() == STATE_LIMIT) {
      throw tooLarge(token, STATE_LIMIT);
    }
    states.add(new State(token, set, successors));
    return states.size() - 1;
  }
}
