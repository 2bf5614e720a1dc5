package dev.langbox.lex;

import dev.langbox.table.Grammar;
import dev.langbox.table.Lexeme;
import dev.langbox.table.LexerTable;
import dev.langbox.table.ModeAction;
import dev.langbox.table.Tables;
import dev.langbox.text.Rope;
import dev.langbox.text.Scan;
import dev.langbox.text.TextReader;
import java.util.List;

/** Matches one token at a time, skipped ones too. Its accessors describe the last match. */
public final class Lexer {
  private final LexerTable table;
  private final int terminalCount;
  private final Rope text;
  private final TextReader reader;
  private final Automaton automaton;
  private final Work work;
  private int terminal;
  private int end;
  private int reach;

  public Lexer(Grammar grammar, Rope text, Work work) {
    this.text = text;
    this.work = work;
    table = grammar.tables().lexer();
    terminalCount = grammar.tables().terminalCount();
    reader = new TextReader(text);
    automaton = new Automaton(grammar, reader, work);
  }

  /**
   * Matches the token at {@code from}, which is before {@code limit}, reading no further.
   *
   * @return the modes after it
   */
  public Frames scan(int from, int limit, Frames modes) {
    work.countToken();
    boolean found = automaton.run(table.modeStarts()[modes.value()], from, limit);
    terminal = automaton.matched;
    end = automaton.end;
    reach = automaton.reach;
    String fence = "";
    if (found && table.lexemes()[terminal] != Lexeme.PLAIN) {
      Lexeme lexeme = table.lexemes()[terminal];
      end = keptEnd(lexeme.keep(), from, end);
      fence = fenceIn(lexeme, from, end);
      found = lexeme.closerStart() == LexerTable.DEAD || findCloser(lexeme, fence, limit);
      terminal =
          lexeme.otherwise() >= 0 && !fence.equals(modes.fence()) ? lexeme.otherwise() : terminal;
    }
    if (!found) {
      terminal = Tables.INVALID;
      end = keptEnd(1, from, limit);
    }
    int action = table.modeActions()[modes.value() * terminalCount + terminal];
    return switch (ModeAction.type(action)) {
      case ModeAction.PUSH -> new Frames(ModeAction.mode(action), fence, modes);
      case ModeAction.SWITCH -> modes.withTop(ModeAction.mode(action), fence);
      case ModeAction.POP -> modes.pop();
      case ModeAction.RESET -> modes.bottom();
      default -> modes;
    };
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

  /** Returns the last match of a token's fence pattern in a range, or the empty string. */
  private String fenceIn(Lexeme lexeme, int from, int to) {
    String fence = "";
    for (int offset = from; offset < to && lexeme.fenceStart() != LexerTable.DEAD; ) {
      if (automaton.run(lexeme.fenceStart(), offset, to)) {
        fence = text.substring(offset, automaton.end);
        offset = automaton.end;
      } else {
        offset++;
      }
    }
    return fence;
  }

  /** Extends the token from its opener to the closer that matches it, if there is one. */
  private boolean findCloser(Lexeme lexeme, String fence, int limit) {
    int open = 1;
    int opened = end;
    while (open > 0 && end < limit) {
      reader.seek(end);
      if (end == reader.chunkStart() && end - opened > Scan.WORTHWHILE) {
        Scan inside = new Undelimited(lexeme, fence, end);
        inside.skip(text, limit);
        end = inside.offset();
      }
      if (end == limit) {
        break;
      } else if (passes(lexeme.closerStart(), lexeme, fence, limit)) {
        open--;
      } else if (lexeme.openerStart() != LexerTable.DEAD
          && passes(lexeme.openerStart(), lexeme, fence, limit)) {
        open++;
      } else {
        end += Character.charCount(reader.codePointAt(end, limit));
      }
    }
    reach = open > 0 ? limit + 1 : reach;
    return open == 0;
  }

  /** Passes over text in which no closer or opener with a fence starts. */
  private final class Undelimited extends Scan {
    private final Lexeme lexeme;
    private final String fence;

    Undelimited(Lexeme lexeme, String fence, int offset) {
      super(List.of(table.next(), lexeme.closerStart(), fence), 0, offset);
      this.lexeme = lexeme;
      this.fence = fence;
    }

    @Override
    protected int read(int before, int from, int to) {
      for (int offset = from;
          offset < to;
          offset += Character.charCount(reader.codePointAt(offset, to))) {
        if (mayStart(lexeme.closerStart(), offset, to)
            || mayStart(lexeme.openerStart(), offset, to)) {
          return FOUND;
        }
      }
      return before;
    }

    private boolean mayStart(int startState, int offset, int to) {
      if (startState == LexerTable.DEAD) {
        return false;
      }
      boolean found = automaton.run(startState, offset, to);
      return automaton.reach > to
          || (found && fenceIn(lexeme, offset, automaton.end).equals(fence));
    }
  }

  /** Extends the token over a match that has its fence, if one comes next. */
  private boolean passes(int startState, Lexeme lexeme, String fence, int limit) {
    boolean found = automaton.run(startState, end, limit);
    int matchEnd = automaton.end;
    reach = Math.max(reach, automaton.reach);
    if (found && fenceIn(lexeme, end, matchEnd).equals(fence)) {
      end = matchEnd;
      return true;
    }
    return false;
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
