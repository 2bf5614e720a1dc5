package dev.langbox.generator.conflicts;

import dev.langbox.dsl.model.TokenType;
import dev.langbox.generator.lexer.TokenSamples;
import dev.langbox.generator.lowering.FlatGrammar;
import dev.langbox.generator.support.TokenNames;
import dev.langbox.table.LexerTable;
import dev.langbox.table.Symbol;
import dev.langbox.table.Tables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** Writes symbols as a shortest text that they derive, with real text for each token. */
final class ExampleText {
  /** The tokens round a conflict explain it; an example keeps this many on each side. */
  private static final int WORD_LIMIT = 30;

  /** A token whose shortest text is longer than this is shown by its name. */
  private static final int SAMPLE_LIMIT = 40;

  private static final String CUT = "...";

  private final FlatGrammar grammar;
  private final TokenSamples samples;

  /** What stands between tokens: nothing, in a grammar that skips nothing. */
  private final String gap;

  /**
   * A text with a marked range.
   *
   * @param before its part up to the conflict
   * @param whole whether nothing was cut from the part after
   */
  record Marked(String text, int from, int to, String before, boolean whole) {}

  /** The terminals on one side of a conflict, the nearest first, and how many are marked. */
  private record Side(List<Integer> terminals, int marked, boolean cut) {}

  ExampleText(FlatGrammar grammar, LexerTable lexer) {
    this.grammar = grammar;
    samples = new TokenSamples(lexer);
    gap = grammar.source().tokens().stream().anyMatch(TokenType::skipped) ? " " : "";
  }

  /** Writes the symbols before and after a conflict, and marks the nearest few on each side. */
  Marked write(List<Integer> before, int markedBefore, List<Integer> after, int markedAfter) {
    List<Integer> nearestFirst = new ArrayList<>(before);
    Collections.reverse(nearestFirst);
    Side left = expand(nearestFirst, markedBefore, true);
    Side right = expand(after, markedAfter, false);
    List<Integer> terminals = new ArrayList<>(left.terminals());
    Collections.reverse(terminals);
    int middle = terminals.size();
    terminals.addAll(right.terminals());

    StringBuilder text = new StringBuilder(left.cut() ? CUT + " " : "");
    int[] starts = new int[terminals.size() + 1];
    int[] ends = new int[terminals.size() + 1];
    for (int i = 0; i < terminals.size(); i++) {
      boolean joined = i == 0 || role(terminals.get(i - 1)) == Symbol.Role.SPLIT_HEAD;
      starts[i] = text.append(joined ? "" : gap).length();
      ends[i + 1] = text.append(word(terminals.get(i))).length();
    }
    starts[terminals.size()] = text.length();
    int from = starts[middle - left.marked()];
    return new Marked(
        text + (right.cut() ? " " + CUT : ""),
        from,
        Math.max(from, ends[middle + right.marked()]),
        text.substring(0, ends[middle]),
        !right.cut());
  }

  private Side expand(List<Integer> nearestFirst, int markedSymbols, boolean backwards) {
    List<Integer> terminals = new ArrayList<>();
    int marked = 0;
    for (int i = 0; i < nearestFirst.size(); i++) {
      Deque<Integer> pending = new ArrayDeque<>(List.of(nearestFirst.get(i)));
      while (!pending.isEmpty()) {
        int symbol = pending.pop();
        if (symbol == Tables.END || grammar.isNullable(symbol)) {
          continue;
        }
        if (terminals.size() == WORD_LIMIT) {
          return new Side(terminals, marked, true);
        }
        if (grammar.isTerminal(symbol)) {
          terminals.add(symbol);
          marked += i < markedSymbols ? 1 : 0;
        } else {
          int[] side = grammar.rightSide(grammar.symbols().get(symbol).shortestProduction());
          for (int at = 0; at < side.length; at++) {
            pending.push(side[backwards ? at : side.length - 1 - at]);
          }
        }
      }
    }
    return new Side(terminals, marked, false);
  }

  private String word(int terminal) {
    String name = grammar.symbols().get(terminal).name();
    if (role(terminal) == Symbol.Role.BOX) {
      return "<" + name + " box>";
    }
    // A literal keeps the letter case that its author gave it.
    boolean literal = TokenNames.isLiteral(name) && role(terminal) == Symbol.Role.TOKEN;
    return samples
        .of(terminal)
        .map(sample -> literal ? name.substring(1, name.length() - 1) : sample)
        .filter(sample -> sample.length() <= SAMPLE_LIMIT)
        .orElseGet(() -> "<" + TokenNames.written(name) + ">");
  }

  private Symbol.Role role(int terminal) {
    return grammar.symbols().get(terminal).role();
  }
}
