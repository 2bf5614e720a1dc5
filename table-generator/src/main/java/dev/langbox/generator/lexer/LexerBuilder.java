package dev.langbox.generator.lexer;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.model.TokenType;
import dev.langbox.generator.support.IntList;
import dev.langbox.generator.support.Interner;
import dev.langbox.table.Indentation;
import dev.langbox.table.Lexeme;
import dev.langbox.table.LexerTable;
import java.util.Arrays;
import java.util.List;

/** Builds the lexer automaton with the fewest states and classes. */
public final class LexerBuilder {
  private LexerBuilder() {}

  /**
   * Returns the automaton for some tokens, of which the earlier wins a tie.
   *
   * @param firstTerminal the terminal of the first token; the others follow in order
   * @throws ComposeException if the automaton would be too large
   */
  public static LexerTable build(List<TokenType> tokens, int firstTerminal, int terminalCount)
      throws ComposeException {
    Dfa dfa = automaton(tokens, firstTerminal);
    Lexeme[] lexemes = new Lexeme[terminalCount];
    Arrays.fill(lexemes, Lexeme.PLAIN);
    for (int i = 0; i < tokens.size(); i++) {
      int keep = tokens.get(i).split().isEmpty() ? 0 : 1;
      lexemes[firstTerminal + i] =
          Lexeme.of(keep, LexerTable.DEAD, LexerTable.DEAD, LexerTable.DEAD, -1);
    }
    return new LexerTable(
        dfa.rangeStarts(),
        dfa.rangeClasses(),
        dfa.classCount(),
        dfa.next(),
        dfa.accepted(),
        new int[] {LexerTable.START},
        new int[terminalCount],
        lexemes,
        Indentation.NONE);
  }

  private static Dfa automaton(List<TokenType> tokens, int firstTerminal) throws ComposeException {
    if (tokens.isEmpty()) {
      return new Dfa(new int[] {0}, new int[] {0}, 1, new int[2], new int[] {-1, -1});
    }
    return mergeClasses(mergeStates(new SubsetConstruction(new Nfa(tokens)).run(firstTerminal)));
  }

  /** Numbers states by first appearance, which leaves DEAD and START where they are. */
  private static Dfa mergeStates(Dfa table) {
    int[] blocks = EquivalentStates.of(table);
    int[] numbers = new int[blocks.length];
    Arrays.fill(numbers, -1);
    IntList kept = new IntList();
    for (int state = 0; state < blocks.length; state++) {
      if (numbers[blocks[state]] < 0) {
        numbers[blocks[state]] = kept.size();
        kept.add(state);
      }
    }
    int width = table.classCount();
    int[] next = new int[kept.size() * width];
    Arrays.setAll(
        next, cell -> numbers[blocks[table.next()[kept.get(cell / width) * width + cell % width]]]);
    int[] accepted = Arrays.stream(kept.toArray()).map(state -> table.accepted()[state]).toArray();
    return new Dfa(table.rangeStarts(), table.rangeClasses(), width, next, accepted);
  }

  private static Dfa mergeClasses(Dfa table) {
    int stateCount = table.accepted().length;
    Interner columns = new Interner();
    int[] numbers = new int[table.classCount()];
    for (int old = 0; old < numbers.length; old++) {
      int[] column = new int[stateCount];
      for (int state = 0; state < stateCount; state++) {
        column[state] = table.next()[state * numbers.length + old];
      }
      numbers[old] = columns.intern(column);
    }
    int width = columns.size();
    int[] next = new int[stateCount * width];
    Arrays.setAll(next, cell -> columns.get(cell % width)[cell / width]);
    IntList starts = new IntList();
    IntList classes = new IntList();
    for (int range = 0; range < table.rangeStarts().length; range++) {
      int number = numbers[table.rangeClasses()[range]];
      if (range == 0 || number != classes.get(classes.size() - 1)) {
        starts.add(table.rangeStarts()[range]);
        classes.add(number);
      }
    }
    return new Dfa(starts.toArray(), classes.toArray(), width, next, table.accepted());
  }
}
