package dev.langbox.boxes;

import dev.langbox.document.Site;
import dev.langbox.lex.Lexer;
import dev.langbox.lex.LexerState;
import dev.langbox.parse.Input;
import dev.langbox.parse.Lockstep;
import dev.langbox.parse.Tokens;
import dev.langbox.table.Embedding;
import dev.langbox.table.Goal;
import dev.langbox.table.Tables;
import dev.langbox.text.Rope;
import dev.langbox.tree.BoxList;
import dev.langbox.tree.Faults;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds every offset at which text could end as a whole sentence of an inner language (section
 * 4.2.1, Figure 4). It reads through uncommitted boxes, which a larger box may take in, and stops
 * at any committed one that its host input has.
 */
public final class Recogniser {
  /** A box that is longer than this resumes from its own stack, this far before its end. */
  private static final int RESUME_DISTANCE = 256;

  private final Input input;
  private final int horizon;
  private final List<End> ends;
  private final List<Candidate> nested = new ArrayList<>();
  private Prefix lastStart;
  private @Nullable Checkpoint checkpoint;
  private int readTo;
  private int stoppedAt;
  private int stopEnd;
  private boolean stoppedAtUnclosedToken;
  private boolean holdsUnfinishedText;

  /** The last token of a sentence, and how many boxes the sentence needs. */
  public record End(int tokenStart, int offset, int boxes) {}

  /** A point from which to read again, how many ends lie before it, and how far they were read. */
  private record Checkpoint(Prefix prefix, int ends, int readTo) {}

  /** Leaves a checkpoint before the first token that an edit at the caret could change. */
  private Recogniser(Input input, Checkpoint start, List<End> ends, int caret, int horizon) {
    this.input = input;
    this.horizon = horizon;
    this.ends = ends;
    lastStart = start.prefix;
    readTo = start.readTo;
    run(caret);
  }

  private Recogniser(Input input, Prefix start, int horizon) {
    this(input, new Checkpoint(start, 0, 0), new ArrayList<>(), Integer.MAX_VALUE, horizon);
  }

  /** Returns the inner language's token at an offset if a sentence can start so, or else END. */
  static int firstToken(int start, Embedding embedding, Input hostInput) {
    Goal goal = embedding.inner();
    if (start >= hostInput.to()) {
      return Tables.END;
    }
    Lexer lexer = hostInput.work().lexer(goal.grammar(), hostInput.text());
    lexer.scan(start, hostInput.to(), LexerState.at(goal).modes());
    return goal.canStartWith(lexer.terminal()) ? lexer.terminal() : Tables.END;
  }

  /** Returns how far {@link #firstToken} reads. */
  public static int reachOfFirstToken(int start, Embedding embedding, Input host) {
    return new Tokens(
            content(start, limit(host, start), embedding, host),
            start,
            LexerState.at(embedding.inner()))
        .reach(0);
  }

  /** Recognises a new box from an offset of its host. */
  public static Recogniser from(int start, Embedding embedding, Input host) {
    return from(start, embedding, host, Integer.MAX_VALUE);
  }

  /** Like {@link #from(int, Embedding, Input)}, but gives up at the first token past a horizon. */
  public static Recogniser from(int start, Embedding embedding, Input host, int horizon) {
    return new Recogniser(
        content(start, limit(host, start), embedding, host),
        Prefix.atStart(embedding.inner(), start),
        horizon);
  }

  static Input content(int start, int limit, Embedding embedding, Input host) {
    return new Input(
        embedding.inner().grammar(), host.text(), start, limit, BoxList.EMPTY, host.work());
  }

  /** Recognises a text again, using up an old recogniser of what was the same up to an offset. */
  static Recogniser after(
      @Nullable Recogniser old, int unchangedTo, int caret, Input input, Goal goal) {
    Checkpoint start = old == null ? null : old.checkpoint;
    if (old == null
        || start == null
        || start.readTo > Math.min(unchangedTo, Math.min(input.to(), old.input.to()))) {
      return new Recogniser(
          input,
          new Checkpoint(Prefix.atStart(goal, input.from()), 0, 0),
          new ArrayList<>(),
          caret,
          Integer.MAX_VALUE);
    }
    old.ends.subList(start.ends, old.ends.size()).clear();
    return new Recogniser(input, start, old.ends, caret, Integer.MAX_VALUE);
  }

  /** Whether it is right for a text that ends at a limit, and is as it was up to an offset. */
  boolean holdsUpTo(int limit, int unchangedTo) {
    return readTo <= unchangedTo && (limit == input.to() || readTo <= Math.min(limit, input.to()));
  }

  /**
   * Recognises the ends that an existing box could have.
   *
   * @param loosensLast whether to read through the uncommitted boxes near its end
   */
  public static Recogniser resuming(Site box, Input host, boolean loosensLast) {
    // Growing needs only the last tokens again. Shrinking goes back to before the first error.
    Faults.Placed error = new Faults(box.layer().root(), box.from()).next();
    int near = (error == null ? box.to() : error.start()) - RESUME_DISTANCE;
    BoxList boxes = box.boxes();
    for (int i = boxes.size() - 1; loosensLast && i >= 0; i--) {
      Site last = box.enter(i);
      if (last.box().committed() || last.to() < box.to() - RESUME_DISTANCE) {
        break;
      }
      near = Math.min(near, last.from());
      boxes = boxes.without(i);
    }
    Prefix prefix =
        near > box.from() ? Prefix.before(near, box, box.input(host.text(), host.work())) : null;
    int limit = limit(host, box.from() + 1);
    return new Recogniser(
        new Input(box.layer().grammar(), host.text(), box.from(), limit, boxes, host.work()),
        prefix != null ? prefix : Prefix.atStart(box.layer().goal(), box.from()),
        Integer.MAX_VALUE);
  }

  /** Returns the start of the first committed box from an offset on, or the end of the host. */
  public static int limit(Input host, int offset) {
    int committed = host.boxes().nextCommitted(host.boxes().firstFrom(offset - host.from()));
    return committed < host.boxes().size()
        ? host.from() + host.boxes().get(committed).from()
        : host.to();
  }

  /** Reads on after a box that gets the inner parser past the token that stopped it. */
  public void goOnAfter(Candidate box, Prefix after) {
    nested.add(box);
    lastStart = after;
    holdsUnfinishedText = false;
    note(new End(box.to() - 1, box.to(), nested.size()), after.parser(), after.tokens(input));
    run(Integer.MAX_VALUE);
  }

  /** Takes in what the recognisers of boxes inside this one found. */
  public void alsoRead(int offset, boolean isUnfinished) {
    readTo = Math.max(readTo, offset);
    holdsUnfinishedText |= isUnfinished;
  }

  private void run(int caret) {
    Lockstep parser = lastStart.parser();
    Tokens tokens = lastStart.tokens(input);
    while (true) {
      if (checkpoint == null && tokens.reach(0) >= caret) {
        checkpoint =
            new Checkpoint(lastStart.movedTo(tokens.from(0), tokens.state()), ends.size(), readTo);
      }
      readTo = Math.max(readTo, tokens.reach(0));
      if (tokens.terminal(0) == Tables.END
          || tokens.start(0) > horizon
          || !parser.feed(tokens.terminal(0))) {
        break;
      }
      End end = tokens.isLayout(0) ? null : new End(tokens.start(0), tokens.end(0), nested.size());
      tokens.advance();
      if (end != null) {
        note(end, parser, tokens);
      }
    }
    stoppedAt = tokens.start(0);
    stopEnd = tokens.end(0);
    stoppedAtUnclosedToken = tokens.terminal(0) == Tables.INVALID && tokens.reach(0) > stopEnd + 1;
  }

  private void note(End end, Lockstep parser, Tokens following) {
    if ((ends.isEmpty() || ends.get(ends.size() - 1).offset < end.offset)
        && couldEnd(parser, following, input)) {
      ends.add(end);
    }
  }

  /** Whether the text could stop before the next token. Stopping closes the line and its blocks. */
  public static boolean couldEnd(Lockstep parser, Tokens tokens, Input input) {
    if (!input.grammar().hasIndentation()) {
      return parser.accepts(Tables.END);
    }
    int end = tokens.from(0);
    Tokens closing = new Tokens(input.range(end, end), end, tokens.state());
    int[] readings = parser.save();
    while (closing.terminal(0) != Tables.END && parser.feed(closing.terminal(0))) {
      closing.advance();
    }
    boolean accepted = closing.terminal(0) == Tables.END && parser.accepts(Tables.END);
    parser.resume(readings);
    return accepted;
  }

  public Input input() {
    return input;
  }

  /** Returns the point from which it last read: its start, or the end of the last box in it. */
  public Prefix lastStart() {
    return lastStart;
  }

  /** Returns the boxes that the sentence up to an end needs. */
  public List<Candidate> nestedBefore(End end) {
    return end.boxes == 0 ? List.of() : nested.subList(0, end.boxes);
  }

  /** Returns the ends, in order. */
  public List<End> ends() {
    return ends;
  }

  /** Returns the start of the first token that fits no sentence. */
  public int stoppedAt() {
    return stoppedAt;
  }

  /** Whether it was a token that stopped it, so that a box there might help. */
  public boolean isStuck() {
    return stoppedAt < input.to() && stoppedAt <= horizon;
  }

  /** Returns how many characters it has taken. */
  public int length() {
    return stoppedAt - input.from();
  }

  /** Whether the text up to an offset starts a sentence, but for a half-typed word or string. */
  public boolean isUnfinishedAt(int offset, Rope text) {
    return stoppedAt >= offset
        || holdsUnfinishedText
        || (stopEnd >= offset && Character.isLetterOrDigit(text.charAt(offset - 1)))
        || (stoppedAtUnclosedToken
            && readTo > offset
            && text.lineOf(stoppedAt) == text.lineOf(offset));
  }

  /** Returns how far the text was read. */
  public int readTo() {
    return readTo;
  }
}
