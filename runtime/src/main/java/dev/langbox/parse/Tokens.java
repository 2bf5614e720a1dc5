package dev.langbox.parse;

import dev.langbox.lex.Lexer;
import dev.langbox.table.Symbol;
import dev.langbox.table.Tables;
import dev.langbox.tree.LanguageBox;
import dev.langbox.tree.Leaf;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The tokens that a parser has yet to shift, lexed on demand and numbered from 0. A box is one
 * token, and no other token runs into it.
 */
public final class Tokens {
  // Each token takes four ints of the buffer. Its lead starts where the one before it ends.
  private static final int TERMINAL = 0;
  private static final int START = 1;
  private static final int END = 2;
  private static final int REACH = 3;
  private static final int WIDTH = 4;

  private final Input input;
  private final Lexer lexer;
  private final BitSet coveredBoxes = new BitSet(0);
  private int[] buffer = new int[16 * WIDTH];
  private int head;
  private int tail;
  private int position;
  private int lexedTo;
  private int nextBox = -1;

  /** The start of the next box, or the end of the input. */
  private int barrier;

  /** Starts at an offset, which is not inside a box. */
  public Tokens(Input input, int offset) {
    this.input = input;
    lexer = new Lexer(input.grammar(), input.text(), input.work());
    restart(offset, false);
  }

  /**
   * Drops what was lexed, and goes on from an offset.
   *
   * @param afterEmptyBox whether an empty box at that offset is already read
   */
  public void restart(int offset, boolean afterEmptyBox) {
    if (nextBox < 0 || offset <= lexedTo || offset >= barrier) {
      aimAt(input.boxes().firstFrom(offset - input.from()) + (afterEmptyBox ? 1 : 0));
    }
    head = 0;
    tail = 0;
    position = offset;
    lexedTo = offset;
  }

  private void aimAt(int box) {
    nextBox = box;
    barrier =
        box < input.boxes().size() ? input.from() + input.boxes().get(box).from() : input.to();
  }

  public int terminal(int token) {
    return field(token, TERMINAL);
  }

  /** Returns where a token's lead starts. */
  public int from(int token) {
    return token == 0 ? position : end(token - 1);
  }

  public int start(int token) {
    return field(token, START);
  }

  public int end(int token) {
    return field(token, END);
  }

  /** Returns how far the lexer has read for the tokens that are not yet shifted, up to this one. */
  public int reachThrough(int token) {
    int reach = 0;
    for (int i = 0; i <= token; i++) {
      reach = Math.max(reach, field(i, REACH));
    }
    return reach;
  }

  private int field(int token, int field) {
    int at = head + token * WIDTH;
    while (at >= tail) {
      lex();
    }
    return buffer[at + field];
  }

  /** Drops token 0, which has been looked at. */
  public void advance() {
    position = buffer[head + END];
    head += WIDTH;
    if (head == tail) {
      head = 0;
      tail = 0;
    }
  }

  /** Drops token 0, and returns it as a leaf. */
  Leaf shift() {
    int end = end(0);
    Leaf leaf = Leaf.of(terminal(0), start(0) - position, end - position, field(0, REACH) - end);
    advance();
    return leaf;
  }

  /** Offers an unedited leaf that starts at token 0, to save lexing it. */
  void supply(Leaf leaf) {
    int end = position + leaf.length();
    if (head == tail && position + leaf.lead() < barrier) {
      add(leaf.symbol(), position + leaf.lead(), end, end + leaf.reach());
    }
  }

  /** Returns the indices of the boxes that were seen to lie in a whole comment or string. */
  public BitSet coveredBoxes() {
    return coveredBoxes;
  }

  private void lex() {
    int offset = lexedTo;
    int reach = offset;
    while (offset < barrier) {
      lexer.scan(offset, barrier);
      int terminal = lexer.terminal();
      int end = lexer.end();
      reach = Math.max(reach, lexer.reach());
      if (lexer.reach() > barrier && nextBox < input.boxes().size()) {
        reach = Math.max(reach, lookThroughBox(offset));
      }
      if (input.grammar().role(terminal) != Symbol.Role.SKIPPED) {
        add(terminal, offset, end, reach);
        return;
      }
      offset = end;
    }
    if (nextBox < input.boxes().size()) {
      LanguageBox box = input.boxes().get(nextBox).box();
      int end = offset + box.length();
      add(box.embedding().terminal(), offset, end, Math.max(reach, end + 1));
      aimAt(nextBox + 1);
    } else {
      add(Tables.END, offset, offset, offset + 1);
    }
  }

  /**
   * Matches a token that a box cut short as if there were no boxes, and returns its reach. An edit
   * within that reach may complete a comment or string round the box.
   */
  private int lookThroughBox(int offset) {
    lexer.scan(offset, input.to());
    Symbol symbol = input.grammar().symbol(lexer.terminal());
    boolean hidesText =
        symbol.role() == Symbol.Role.SKIPPED
            || symbol.style().equals("string")
            || symbol.style().equals("comment");
    int boxEnd = barrier + input.boxes().get(nextBox).box().length();
    if (hidesText
        && lexer.end() > barrier
        && lexer.end() >= boxEnd
        && !input.text().substring(offset, barrier).isBlank()) {
      coveredBoxes.set(nextBox);
    }
    return lexer.reach();
  }

  private void add(int terminal, int start, int end, int reach) {
    if (tail == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * tail);
    }
    buffer[tail + TERMINAL] = terminal;
    buffer[tail + START] = start;
    buffer[tail + END] = end;
    buffer[tail + REACH] = reach;
    tail += WIDTH;
    lexedTo = end;
  }
}
