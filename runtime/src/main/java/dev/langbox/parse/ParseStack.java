package dev.langbox.parse;

import dev.langbox.lex.LexerState;
import dev.langbox.table.Goal;
import dev.langbox.table.Grammar;
import dev.langbox.table.ParseTable;
import dev.langbox.table.Production;
import dev.langbox.table.Symbol;
import dev.langbox.tree.Branch;
import dev.langbox.tree.Marks;
import dev.langbox.tree.Tree;

/**
 * The parser's one real stack. A list on it stays a loose row of items until something holds it.
 */
final class ParseStack {
  private final Grammar grammar;
  private final ParseTable table;
  private final States states;
  private final Values values;

  /** How far into the text, and how low in the stack, some decisions read. */
  record Evidence(int reach, int floor) {
    Evidence and(int otherReach, int otherFloor) {
      return new Evidence(Math.max(reach, otherReach), Math.min(floor, otherFloor));
    }
  }

  ParseStack(Goal goal, Input input, Margins margins) {
    grammar = input.grammar();
    table = grammar.parser();
    states = new States(goal.entry().state());
    values = new Values(input, LexerState.at(goal), states, margins);
  }

  int top() {
    return states.top();
  }

  int state() {
    return states.get(top());
  }

  Trail trail() {
    return values.trail();
  }

  long hash(int trialStack, Stacks stacks) {
    return stacks.hash(trialStack, states);
  }

  void lendTo(Stacks stacks) {
    states.lendTo(stacks);
  }

  void push(int state, Tree tree, int reach, int floor) {
    states.push(state, values.size());
    values.add(tree, reach, floor);
  }

  void pushSymbol(int symbol, Tree tree, int reach, int floor) {
    push(table.transition(state(), symbol), tree, reach, floor);
  }

  /** Whether the parser, given a branch's text now, would build that branch again. */
  boolean fits(Branch branch) {
    Marks marks = branch.marks();
    return branch.state() == state()
        && (!marks.isContextual()
            || marks.context()
                == values.context(values.size(), top(), marks.textBehind(), marks.errors() > 0));
  }

  /** Pushes a branch that {@link #fits}. */
  void reuse(Branch branch) {
    Production production = grammar.production(branch.production());
    int reach = values.start(values.size()) + branch.length() + branch.reach();
    int floor = top() - branch.marks().statesBelow();
    if (production.shape() == Production.Shape.LIST_MORE) {
      values.add(branch, reach, floor);
    } else {
      pushSymbol(production.nonterminal(), branch, reach, floor);
    }
  }

  void reduce(int index, int reach, int floor) {
    int base = top() - grammar.lengthOf(index);
    int first = base == top() ? values.size() : states.firstValue(base + 1);
    if (grammar.buildsNode(index)) {
      build(index, base, first, reach, floor);
    } else {
      values.dependOn(reach, floor);
    }
    states.popTo(base);
    states.push(table.transition(state(), grammar.nonterminalOf(index)), first);
  }

  /** Returns the root, once the end of the text is shifted. */
  Branch finish(int entryProduction) {
    build(entryProduction, 0, 1, 0, Values.NO_FLOOR);
    return (Branch) values.tree(1);
  }

  private void build(int production, int base, int first, int reach, int floor) {
    if (grammar.holdsList(production)) {
      sealLists(production, base);
    }
    values.reduce(production, first, base, reach, floor);
  }

  private void sealLists(int production, int base) {
    int[] symbols = grammar.production(production).symbols();
    int end = values.size();
    for (int entry = top(); entry > base; entry--) {
      int symbol = symbols[entry - base - 1];
      if (grammar.role(symbol) == Symbol.Role.LIST) {
        values.seal(symbol, entry, states.firstValue(entry), end);
      }
      end = states.firstValue(entry);
    }
  }

  /** Returns the highest entry that has a token up to an offset, or 0. */
  private int entryAt(int offset) {
    int value = values.size() - 1;
    while (value > 0 && !Breakdown.hasTokenUpTo(offset, values.tree(value), values.start(value))) {
      value--;
    }
    int entry = top();
    while (states.firstValue(entry) > value) {
      entry--;
    }
    return entry;
  }

  /** Makes the top entry one value, and returns its index. */
  private int sealTop() {
    int symbol = grammar.symbolBefore(state());
    if (grammar.role(symbol) == Symbol.Role.LIST) {
      values.seal(symbol, top(), states.firstValue(top()), values.size());
    }
    return values.size() - 1;
  }

  /**
   * Returns to the stack as it was just after shifting the token that ends at an offset.
   *
   * @return the given evidence, with that of every decision that is undone
   */
  Evidence rewind(int offset, Evidence evidence) {
    int entry = entryAt(offset);
    Evidence undone = evidence.and(0, Math.max(entry - 1, 0));
    for (int value = Math.max(states.firstValue(entry), 1); value < values.size(); value++) {
      undone = undone.and(values.reach(value), values.floor(value));
    }
    if (entry < top()) {
      values.truncate(states.firstValue(entry + 1));
      states.popTo(entry);
    }
    if (entry > 0) {
      int symbol = grammar.symbolBefore(state());
      int value = sealTop();
      values.truncate(value);
      states.popTo(entry - 1);
      Breakdown.upTo(
          offset, grammar, values.tree(value), symbol, values.start(value), pieces(undone));
    }
    return undone;
  }

  private Breakdown.Sink pieces(Evidence evidence) {
    return new Breakdown.Sink() {
      @Override
      public void push(int symbol, Tree tree, int start) {
        pushSymbol(symbol, tree, evidence.reach, evidence.floor);
      }

      @Override
      public void extend(Tree item) {
        values.add(item, evidence.reach, evidence.floor);
      }
    };
  }

  /** Returns what {@link #rewind} would leave, on stacks that stand on this one. */
  RecreatedStack preview(int offset, Stacks stacks) {
    int entry = entryAt(offset);
    RecreatedStack result = new RecreatedStack(stacks, Math.max(entry - 1, 0), LexerState.PLAIN);
    if (entry == 0) {
      return result;
    }
    int symbol = grammar.symbolBefore(states.get(entry));
    int first = states.firstValue(entry);
    int last = entry == top() ? values.size() - 1 : states.firstValue(entry + 1) - 1;
    while (!Breakdown.hasTokenUpTo(offset, values.tree(last), values.start(last))) {
      last--;
    }
    if (last > first) {
      result.push(symbol, values.tree(first), values.start(first));
    }
    if (grammar.role(symbol) == Symbol.Role.LIST && Branch.heightOf(values.tree(last)) == 0) {
      symbol = looseItem(symbol, entry, last, result);
    }
    Breakdown.upTo(offset, grammar, values.tree(last), symbol, values.start(last), result);
    return result;
  }

  /** Returns the symbol of a list's item, after pushing the separator that it follows, if any. */
  private int looseItem(int list, int entry, int item, RecreatedStack result) {
    int[] more = grammar.production(grammar.listMore(list)).symbols();
    int end = entry == top() ? values.size() : states.firstValue(entry + 1);
    int following = item + 1;
    while (following < end && Branch.heightOf(values.tree(following)) == 0) {
      following++;
    }
    if (more.length == 3 && (following - item) % 2 == 0) {
      return more[1];
    }
    if (more.length == 3 && item > states.firstValue(entry)) {
      result.push(more[1], values.tree(item - 1), values.start(item - 1));
    }
    return more[more.length - 1];
  }

  /** Returns the highest entry whose first token starts before an offset, or 0. */
  int entryBefore(int offset) {
    int entry = top();
    while (entry > 0 && firstTokenOf(entry) >= offset) {
      entry--;
    }
    return entry;
  }

  /** Returns where the first token of an entry starts. */
  int firstTokenOf(int entry) {
    int value = states.firstValue(entry);
    return values.start(value) + values.tree(value).lead();
  }
}
