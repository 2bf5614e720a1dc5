package dev.langbox.generator.conflicts;

import dev.langbox.generator.lowering.FlatGrammar;
import dev.langbox.generator.lowering.FlatProduction;
import dev.langbox.generator.lr.Items;
import dev.langbox.table.Production;
import dev.langbox.table.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/** Writes symbols, items and example texts as a grammar's author would. */
final class Notation {
  /** The tokens just before a conflict explain it; an example keeps this many. */
  private static final int EXAMPLE_LIMIT = 40;

  /** A choice shows this many options, since it may have thousands. */
  private static final int OPTION_LIMIT = 4;

  /** Groups nested deeper than this are left out, since each level multiplies the text. */
  private static final int DEPTH_LIMIT = 2;

  private final FlatGrammar grammar;
  private final Items items;

  Notation(FlatGrammar grammar, Items items) {
    this.grammar = grammar;
    this.items = items;
  }

  /** Writes a symbol; a helper is written as the term that it stands for. */
  String symbol(int symbol) {
    return symbol(symbol, 0);
  }

  private String symbol(int symbol, int depth) {
    Symbol described = grammar.symbols().get(symbol);
    if (described.role() == Symbol.Role.GROUP && depth == DEPTH_LIMIT) {
      return "(...)";
    }
    int[] productions = items.productionsOf(symbol);
    return switch (described.role()) {
      case BOX -> "<" + described.name() + " box>";
      case LIST -> {
        int[] more = grammar.rightSide(productions[1]);
        yield more.length == 2
            ? symbol(more[1], depth) + "+"
            : "{" + symbol(more[2], depth) + " " + symbol(more[1], depth) + "}+";
      }
      case GROUP ->
          Arrays.stream(productions)
              .limit(OPTION_LIMIT)
              .mapToObj(production -> side(production, -1, depth + 1))
              .collect(
                  Collectors.joining(
                      " | ", "(", productions.length > OPTION_LIMIT ? " | ...)" : ")"));
      default -> described.name();
    };
  }

  /** Writes an item, headed by its alternative or helper. */
  String item(int item) {
    FlatProduction production = grammar.productions().get(items.production(item));
    boolean named =
        !grammar.isHelper(production.nonterminal())
            || production.production().shape() == Production.Shape.ENTRY;
    String head = named ? production.owners().get(0).name() : symbol(production.nonterminal());
    return head + " = " + side(items.production(item), items.dot(item), 0);
  }

  /** Writes the shortest text that some symbols derive, with literals unquoted. */
  String example(List<Integer> symbols) {
    Deque<String> words = new ArrayDeque<>();
    Deque<Integer> pending = new ArrayDeque<>(symbols);
    while (!pending.isEmpty() && words.size() < EXAMPLE_LIMIT) {
      int symbol = pending.removeLast();
      if (grammar.isTerminal(symbol)) {
        words.push(word(symbol));
      } else if (!grammar.isNullable(symbol)) {
        int production = grammar.symbols().get(symbol).shortestProduction();
        Arrays.stream(grammar.rightSide(production)).forEach(pending::add);
      }
    }
    return (pending.isEmpty() ? "" : "... ") + String.join("", words).strip();
  }

  /** Writes a terminal of an example, with the space that follows it. */
  private String word(int terminal) {
    String name = symbol(terminal);
    boolean isHead = grammar.symbols().get(terminal).role() == Symbol.Role.SPLIT_HEAD;
    if (isHead && name.startsWith("\"")) {
      return name.substring(1, name.offsetByCodePoints(1, 1));
    }
    boolean quoted = name.startsWith("\"") && name.chars().noneMatch(Character::isWhitespace);
    return (quoted ? name.substring(1, name.length() - 1) : name) + " ";
  }

  private String side(int index, int dot, int depth) {
    Production production = grammar.productions().get(index).production();
    List<String> words = new ArrayList<>();
    for (int at = 0; at <= production.symbols().length; at++) {
      if (at == dot) {
        words.add("•");
      }
      if (at < production.symbols().length
          && !production.labels()[at].equals(Production.CONTINUES)) {
        words.add(symbol(production.symbols()[at], depth));
      }
    }
    return String.join(" ", words).replace("\n", "\\n").replace("\r", "\\r");
  }
}
