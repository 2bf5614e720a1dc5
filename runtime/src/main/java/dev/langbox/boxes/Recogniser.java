package dev.langbox.boxes;

import dev.langbox.document.Site;
import dev.langbox.lex.Lexer;
import dev.langbox.lex.LexerState;
import dev.langbox.parse.Input;
import dev.langbox.parse.Lockstep;
import dev.langbox.parse.Stacks;
import dev.langbox.parse.Tokens;
import dev.langbox.table.Action;
import dev.langbox.table.Embedding;
import dev.langbox.table.Goal;
import dev.langbox.table.Grammar;
import dev.langbox.table.Tables;
import dev.langbox.tree.BoxList;
import dev.langbox.tree.Faults;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds every offset at which text could end as a whole sentence of an inner language (section
 * 4.2.1, Figure 4). It reads through uncommitted boxes, which a larger box may take in, and stops
 * at a committed one.
 */
public final class Recogniser {
  /** A box that is longer than this resumes from its own stack, this far before its end. */
  private static final int RESUME_DISTANCE = 256;

  private final List<End> ends = new ArrayList<>();
  private int readTo;

  /** The last token of a sentence. */
  public record End(int tokenStart, int offset) {}

  private Recogniser() {}

  /**
   * Whether the inner language has a token at an offset that its hint and its grammar allow first.
   */
  static boolean canStart(int start, Embedding embedding, Site host, Input hostInput) {
    Goal goal = embedding.inner();
    if (start >= host.to()) {
      return false;
    }
    Lexer lexer = new Lexer(goal.grammar(), hostInput.text(), hostInput.work());
    lexer.scan(start, host.to(), LexerState.at(goal).modes());
    return embedding.startTokens().get(lexer.terminal())
        && goal.grammar().parser().action(goal.entry().state(), lexer.terminal()) != Action.ERROR;
  }

  /** Recognises a new box from an offset of its host. */
  public static Recogniser from(int start, Embedding embedding, Site host, Input hostInput) {
    Grammar grammar = embedding.inner().grammar();
    int limit = limit(host, host.boxes().firstFrom(start - host.from()));
    Input input =
        new Input(grammar, hostInput.text(), start, limit, BoxList.EMPTY, hostInput.work());
    Tokens tokens = new Tokens(input, start, LexerState.at(embedding.inner()));
    Recogniser recogniser = new Recogniser();
    recogniser.run(atStart(embedding.inner()), tokens, input);
    return recogniser;
  }

  /** Recognises the ends that an existing box could have. */
  static Recogniser resuming(Site box, Input hostInput) {
    Input content = box.input(hostInput.text(), hostInput.work());
    // Growing needs only the last tokens again. Shrinking goes back to before the first error.
    Faults.Placed error = new Faults(box.layer().root(), box.from()).next();
    int near = (error == null ? box.to() : error.start()) - RESUME_DISTANCE;
    Prefix prefix = near > box.from() ? Prefix.before(near, box, content) : null;
    int limit = limit(box.host(), box.placed().index() + 1);
    Input input =
        new Input(
            content.grammar(), content.text(), box.from(), limit, box.boxes(), content.work());
    Recogniser recogniser = new Recogniser();
    if (prefix == null) {
      recogniser.run(
          atStart(box.layer().goal()),
          new Tokens(input, box.from(), LexerState.at(box.layer().goal())),
          input);
    } else {
      recogniser.run(prefix.parser(), prefix.tokens(input), input);
    }
    return recogniser;
  }

  private static Lockstep atStart(Goal goal) {
    Stacks stacks = new Stacks(goal.grammar());
    Lockstep parser = new Lockstep(stacks);
    parser.start(stacks.push(Stacks.EMPTY, goal.entry().state()));
    return parser;
  }

  private static int limit(Site host, int firstBox) {
    int committed = host.boxes().nextCommitted(firstBox);
    return committed < host.boxes().size() ? host.enter(committed).from() : host.to();
  }

  private void run(Lockstep parser, Tokens tokens, Input input) {
    while (true) {
      readTo = Math.max(readTo, tokens.reach(0));
      if (tokens.terminal(0) == Tables.END || !parser.feed(tokens.terminal(0))) {
        return;
      }
      End end = tokens.isLayout(0) ? null : new End(tokens.start(0), tokens.end(0));
      tokens.advance();
      if (end != null && couldEnd(parser, tokens, input)) {
        ends.add(end);
      }
    }
  }

  /** Whether the text could stop before the next token. Stopping closes the line and its blocks. */
  private static boolean couldEnd(Lockstep parser, Tokens tokens, Input input) {
    if (!input.grammar().hasIndentation()) {
      return parser.accepts(Tables.END);
    }
    int end = tokens.from(0);
    Tokens closing =
        new Tokens(
            new Input(input.grammar(), input.text(), end, end, BoxList.EMPTY, input.work()),
            end,
            tokens.state());
    int[] readings = parser.save();
    while (closing.terminal(0) != Tables.END && parser.feed(closing.terminal(0))) {
      closing.advance();
    }
    boolean accepted = closing.terminal(0) == Tables.END && parser.accepts(Tables.END);
    parser.resume(readings);
    return accepted;
  }

  /** Returns the ends, in order. */
  public List<End> ends() {
    return ends;
  }

  /** Returns how far the text was read. */
  int readTo() {
    return readTo;
  }
}
