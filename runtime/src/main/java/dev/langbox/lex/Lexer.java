package dev.langbox.lex;

import dev.langbox.table.Grammar;
import dev.langbox.table.Lexeme;
import dev.langbox.table.LexerTable;
import dev.langbox.table.Tables;
import dev.langbox.table.TokenContexts;
import dev.langbox.text.Rope;
import dev.langbox.text.TextReader;

/** Matches one token at a time, skipped ones too. Its accessors describe the last match. */
public final class Lexer {
  private final Grammar grammar;
  private final LexerTable table;
  private final int terminalCount;

  private final TextReader reader;
  private final Automaton automaton;
  private final Closers closers;
  private final Refusals refusals;
  private final Work work;
  private int terminal;
  private int end;
  private int reach;

  public Lexer(Grammar grammar, Rope text, Work work) {
    this.work = work;
    this.grammar = grammar;
    table = grammar.tables().lexer();
    terminalCount = grammar.tables().terminalCount();
    reader = new TextReader(text);
    automaton = new Automaton(grammar, reader, work);
    closers = new Closers(table, reader, automaton, work);
    refusals = new Refusals(table, reader, automaton, work);
  }

  /**
   * Matches the token at {@code from}, which is before {@code limit}, reading no further.
   *
   * @return the modes after it
   */
  public Frames scan(int from, int limit, Frames modes) {
    return scan(from, limit, modes, TokenContexts.ALL);
  }

  /**
   * Likewise in a context. Where none of its tokens matches, all are tried, for the error to name.
   */
  public Frames scan(int from, int limit, Frames modes, int context) {
    work.countToken();
    boolean found = match(grammar.lexerStart(modes.value(), context), from, limit);
    if (!found && context != TokenContexts.ALL) {
      int tried = reach;
      found = match(table.modeStarts()[modes.value()], from, limit);
      reach = Math.max(reach, tried);
    }
    String fence = "";
    if (found && table.lexemes()[terminal] != Lexeme.PLAIN) {
      Lexeme lexeme = table.lexemes()[terminal];
      fence = automaton.fenceIn(lexeme, from, end);
      found = lexeme.closerStart() == LexerTable.DEAD || findCloser(lexeme, fence, limit);
      terminal =
          lexeme.otherwise() >= 0 && !fence.equals(modes.fence()) ? lexeme.otherwise() : terminal;
    }
    if (!found) {
      terminal = Tables.INVALID;
      end = keptEnd(1, from, limit);
    }
    return modes.after(table.modeActions()[modes.value() * terminalCount + terminal], fence);
  }

  /** Finds the best match that the text after it allows, and drops its trailing context. */
  private boolean match(int startState, int from, int limit) {
    automaton.run(startState, from, limit);
    terminal = automaton.matched;
    end = automaton.end;
    reach = automaton.reach;
    if (reach > limit && table.lookaheads().atEnd(automaton.stateAtLimit) >= 0) {
      terminal = table.lookaheads().atEnd(automaton.stateAtLimit);
      end = limit;
      return true;
    }
    if (terminal < 0 || table.lexemes()[terminal] == Lexeme.PLAIN) {
      return terminal >= 0;
    }
    refusals.review(startState, from, limit);
    terminal = refusals.matched;
    reach = Math.max(reach, refusals.reach);
    end = terminal < 0 ? from : keptEnd(table.lexemes()[terminal].keep(), from, refusals.end);
    return terminal >= 0;
  }

  private int keptEnd(int keep, int from, int to) {
    int offset = keep > 0 ? from : to;
    for (int i = 0; i < keep; i++) {
      offset += Character.charCount(reader.codePointAt(offset, to));
    }
    for (int i = 0; i > keep; i--) {
      offset -=
          offset - 2 >= from ? Character.charCount(reader.codePointAt(offset - 2, offset)) : 1;
    }
    return offset;
  }

  /** Extends the token from its opener to the closer that matches it, if there is one. */
  private boolean findCloser(Lexeme lexeme, String fence, int limit) {
    boolean found = closers.find(lexeme, fence, end, limit);
    end = closers.end;
    reach = Math.max(reach, closers.reach);
    return found;
  }

  public int terminal() {
    return terminal;
  }

  public int end() {
    return end;
  }

  /** Returns the offset after the last character read. Meeting the limit counts as reading one. */
  public int reach() {
    return reach;
  }
}
