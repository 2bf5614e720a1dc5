package dev.langbox.generator.report;

import dev.langbox.table.LexerTable;
import dev.langbox.table.Tables;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs two lexers side by side, to find the texts that are a token to both. */
final class SharedTexts {
  /**
   * Real lexers reach a few thousand; two large ones that count different things could reach
   * billions.
   */
  private static final int MAX_PAIRS = 200_000;

  /** The names of two tokens. */
  record Both(String inner, String outer) {}

  /** A state, or a class of characters, in each lexer. */
  private record Pair(int inner, int outer) {}

  /** Where a text leads. It shares all but its last character with the visit before. */
  private record Visit(Pair states, @Nullable Visit previous, int character) {
    String text() {
      StringBuilder backwards = new StringBuilder();
      for (Visit at = this; at.previous != null; at = at.previous) {
        backwards.appendCodePoint(at.character);
      }
      return backwards.reverse().toString();
    }
  }

  private SharedTexts() {}

  /**
   * Returns a shortest text for each two tokens that share one, shortest first. The inner lexer
   * starts in a given mode, and the outer in any. There is no answer if they are too intricate to
   * compare.
   */
  static Optional<Map<Both, String>> of(Tables inner, int innerMode, Tables outer) {
    Map<Pair, Integer> alphabet = alphabet(inner.lexer(), outer.lexer());
    Map<Both, String> shared = new LinkedHashMap<>();
    Set<Pair> seen = new HashSet<>();
    Deque<Visit> pending = new ArrayDeque<>();
    for (int start : outer.lexer().modeStarts()) {
      pending.add(new Visit(new Pair(inner.lexer().modeStarts()[innerMode], start), null, 0));
    }
    while (!pending.isEmpty()) {
      if (seen.size() > MAX_PAIRS) {
        return Optional.empty();
      }
      Visit visit = pending.remove();
      int innerToken = inner.lexer().accepted()[visit.states().inner()];
      int outerToken = outer.lexer().accepted()[visit.states().outer()];
      if (innerToken >= 0 && outerToken >= 0) {
        shared.computeIfAbsent(
            new Both(inner.symbols()[innerToken].name(), outer.symbols()[outerToken].name()),
            unused -> visit.text());
      }
      alphabet.forEach(
          (classes, character) -> {
            Pair next =
                new Pair(
                    step(inner.lexer(), visit.states().inner(), classes.inner()),
                    step(outer.lexer(), visit.states().outer(), classes.outer()));
            if (next.inner() != LexerTable.DEAD
                && next.outer() != LexerTable.DEAD
                && seen.add(next)) {
              pending.add(new Visit(next, visit, character));
            }
          });
    }
    return Optional.of(shared);
  }

  private static int step(LexerTable lexer, int state, int characterClass) {
    return lexer.next()[state * lexer.classCount() + characterClass];
  }

  /** Returns one character for each way that the lexers can class one, the most readable first. */
  private static Map<Pair, Integer> alphabet(LexerTable inner, LexerTable outer) {
    Map<Pair, Integer> alphabet = new LinkedHashMap<>();
    IntStream readable =
        IntStream.concat(IntStream.rangeClosed('a', 'z'), IntStream.rangeClosed('!', '~'));
    IntStream others =
        IntStream.concat(Arrays.stream(inner.rangeStarts()), Arrays.stream(outer.rangeStarts()));
    IntStream.concat(readable, others)
        .filter(c -> Character.isValidCodePoint(c) && Character.getType(c) != Character.SURROGATE)
        .forEachOrdered(c -> alphabet.putIfAbsent(new Pair(inner.classOf(c), outer.classOf(c)), c));
    return alphabet;
  }
}
