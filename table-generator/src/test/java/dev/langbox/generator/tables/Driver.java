package dev.langbox.generator.tables;

import dev.langbox.table.Action;
import dev.langbox.table.LexerTable;
import dev.langbox.table.Production;
import dev.langbox.table.Symbol;
import dev.langbox.table.Tables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Runs tables in the plainest way, following every fork. In a text, {@code #} is the first box. */
final class Driver {
  record Token(int terminal, String text) {}

  /**
   * @param read how many tokens were shifted, END included
   * @param tree the preferred parse, or null if there is none
   */
  record Result(int read, String tree) {}

  private record Stack(List<Integer> states, List<String> trees) {
    Stack replace(int count, int state, String tree) {
      List<Integer> newStates = new ArrayList<>(states.subList(0, states.size() - count));
      List<String> newTrees = new ArrayList<>(trees.subList(0, trees.size() - count));
      newStates.add(state);
      newTrees.add(tree);
      return new Stack(newStates, newTrees);
    }
  }

  private final Tables tables;

  Driver(Tables tables) {
    this.tables = tables;
  }

  /** Returns the preferred parse, with each node of several children in brackets, or "error". */
  String parse(String text) {
    String tree = run(tables.entries().get(0), lex(text)).tree();
    return tree == null ? "error" : tree;
  }

  List<Token> lex(String text) {
    List<Token> tokens = new ArrayList<>();
    for (int from = 0; from < text.length(); ) {
      Token token = text.charAt(from) == '#' ? new Token(firstBox(), "#") : longest(text, from);
      from += token.text().length();
      if (tables.symbols()[token.terminal()].role() != Symbol.Role.SKIPPED) {
        tokens.add(token);
      }
    }
    return tokens;
  }

  Token longest(String text, int from) {
    LexerTable lexer = tables.lexer();
    String first = Character.toString(text.codePointAt(from));
    Token best = new Token(Tables.INVALID, first);
    int state = LexerTable.START;
    for (int at = from; at < text.length() && state != LexerTable.DEAD; ) {
      state = lexer.next()[state * lexer.classCount() + lexer.classOf(text.codePointAt(at))];
      at = text.offsetByCodePoints(at, 1);
      if (lexer.accepted()[state] >= 0) {
        best = new Token(lexer.accepted()[state], text.substring(from, at));
      }
    }
    boolean split = tables.symbols()[best.terminal()].role() == Symbol.Role.SPLIT_HEAD;
    return split ? new Token(best.terminal(), first) : best;
  }

  Result run(Tables.Entry entry, List<Token> tokens) {
    List<Stack> stacks = List.of(new Stack(List.of(entry.state()), List.of()));
    for (int read = 0; read <= tokens.size(); read++) {
      Token token = read < tokens.size() ? tokens.get(read) : new Token(Tables.END, "");
      List<Stack> shifted = new ArrayList<>();
      Set<List<Integer>> seen = new HashSet<>();
      stacks.forEach(stack -> advance(stack, token, seen, shifted));
      if (shifted.isEmpty()) {
        return new Result(read, null);
      }
      stacks = shifted;
    }
    return new Result(tokens.size() + 1, stacks.get(0).trees().get(0));
  }

  /** Returns the actions of a cell, with a fork written out. */
  int[] actions(int state, int terminal) {
    int action = tables.parser().action(state, terminal);
    return switch (Action.type(action)) {
      case Action.ERROR -> new int[0];
      case Action.FORK -> tables.parser().forks()[Action.operand(action)];
      default -> new int[] {action};
    };
  }

  private void advance(Stack stack, Token token, Set<List<Integer>> seen, List<Stack> shifted) {
    if (!seen.add(stack.states())) {
      return;
    }
    for (int action : actions(stack.states().get(stack.states().size() - 1), token.terminal())) {
      if (Action.type(action) == Action.SHIFT) {
        shifted.add(stack.replace(0, Action.operand(action), token.text()));
      } else {
        advance(reduce(stack, tables.productions()[Action.operand(action)]), token, seen, shifted);
      }
    }
  }

  private Stack reduce(Stack stack, Production production) {
    int count = production.symbols().length;
    int below = stack.trees().size() - count;
    StringBuilder tree = new StringBuilder();
    for (int i = 0; i < count; i++) {
      boolean joined = i == 0 || production.labels()[i].equals(Production.CONTINUES);
      tree.append(joined ? "" : " ").append(stack.trees().get(below + i));
    }
    boolean bracketed = production.shape() == Production.Shape.NODE && count > 1;
    return stack.replace(
        count,
        tables.parser().transition(stack.states().get(below), production.nonterminal()),
        bracketed ? "[" + tree + "]" : tree.toString());
  }

  private int firstBox() {
    return IntStream.range(0, tables.terminalCount())
        .filter(terminal -> tables.symbols()[terminal].role() == Symbol.Role.BOX)
        .findFirst()
        .orElseThrow();
  }
}
