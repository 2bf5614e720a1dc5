package dev.langbox.parse;

import dev.langbox.table.Grammar;
import java.util.Arrays;

/**
 * Bare state stacks that share their lower parts, for trying a parse without building it. A stack
 * is an int. Those below {@code baseSize} are the prefixes of a real stack, which is never changed.
 */
public final class Stacks {
  /** The stack with no state. */
  public static final int EMPTY = -1;

  // Each pushed state takes three ints of the cells.
  private static final int STATE = 0;
  private static final int PARENT = 1;
  private static final int DEPTH = 2;
  private static final int WIDTH = 3;

  private final Grammar grammar;
  private int[] base = {};
  private int baseSize;
  private int[] cells = new int[64 * WIDTH];
  private int used;
  private int lowestRead;

  public Stacks(Grammar grammar) {
    this.grammar = grammar;
  }

  Grammar grammar() {
    return grammar;
  }

  /** Forgets every stack, and stands on a real one whose top is at index {@code top}. */
  void standOn(int[] states, int top) {
    base = states;
    baseSize = top + 1;
    used = 0;
    lowestRead = top;
  }

  /** Returns the lowest index of the real stack on which any answer so far depends. */
  int lowestRead() {
    return lowestRead;
  }

  public int push(int stack, int state) {
    if (used == cells.length) {
      cells = Arrays.copyOf(cells, 2 * used);
    }
    cells[used + STATE] = state;
    cells[used + PARENT] = stack;
    cells[used + DEPTH] = depth(stack) + 1;
    used += WIDTH;
    return baseSize + used - WIDTH;
  }

  /** Pushes the state that a symbol leads to. */
  int pushSymbol(int stack, int symbol) {
    return push(stack, grammar.parser().transition(state(stack), symbol));
  }

  int state(int stack) {
    if (stack < baseSize) {
      lowestRead = Math.min(lowestRead, stack);
      return base[stack];
    }
    return cells[stack - baseSize + STATE];
  }

  int pop(int stack) {
    return stack < baseSize ? stack - 1 : cells[stack - baseSize + PARENT];
  }

  /** Returns the index of the top state. */
  int depth(int stack) {
    return stack < baseSize ? stack : cells[stack - baseSize + DEPTH];
  }

  int reduce(int stack, int production) {
    return reduce(stack, production, mark());
  }

  /** Takes back the cells that it pops, if they are newer than a mark and so in no other stack. */
  int reduce(int stack, int production, int mark) {
    int below = stack;
    for (int i = grammar.lengthOf(production); i > 0; i--) {
      below = pop(below);
    }
    release(below < baseSize ? mark : Math.max(mark, below - baseSize + WIDTH));
    return pushSymbol(below, grammar.nonterminalOf(production));
  }

  int mark() {
    return used;
  }

  /** Forgets every stack that was made since a mark. */
  void release(int mark) {
    used = mark;
  }

  /** Hashes all of a stack's states. It counts as reading none. */
  long hash(int stack, States real) {
    long hash = 0;
    int rest = stack;
    for (; rest >= baseSize; rest = pop(rest)) {
      hash = Hash.mix(hash, cells[rest - baseSize + STATE]);
    }
    return Hash.mix(hash, real.hashThrough(rest));
  }

  boolean areEqual(int first, int second) {
    if (depth(first) != depth(second)) {
      return false;
    }
    int other = second;
    for (int stack = first; stack != other; stack = pop(stack), other = pop(other)) {
      if (state(stack) != state(other)) {
        return false;
      }
    }
    return true;
  }
}
