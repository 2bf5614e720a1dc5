package dev.langbox.boxes.standard;

import dev.langbox.boxes.Prefix;
import dev.langbox.document.Limits;
import dev.langbox.document.Site;
import dev.langbox.lex.LexerState;
import dev.langbox.parse.Input;
import dev.langbox.parse.Lockstep;
import dev.langbox.parse.Stacks;
import dev.langbox.table.Embedding;
import dev.langbox.table.Goal;
import dev.langbox.table.Grammar;
import dev.langbox.tree.BoxList;
import dev.langbox.tree.Faults;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes a reading into a box. */
final class BoxStarts {
  /** Further back than this, a box is tried only where a construct that is still open starts. */
  static final int TOKENS_BACK = 48;

  /** In a nest that is deeper than this, the outer constructs are not tried. */
  static final int CONSTRUCTS_BACK = 64;

  /** Boxes are found this deep at a time. Edits inside them can go deeper. */
  private static final int MAX_NESTING = 6;

  /** An old box is read again only this many tokens before its end, or before its first error. */
  private static final int TOKENS_READ_AGAIN = 32;

  private final Search search;
  private final Map<Grammar, Lockstep> parsers = new HashMap<>();

  /** For the starts that are being tried: see {@link OpenLayer.Entry}. */
  private int hostStoppedAt;

  BoxStarts(Search search) {
    this.search = search;
  }

  /** Proposes boxes at the likely ones of some steps, which are given from the last back. */
  void proposeAlong(List<Step> way) {
    if (way.isEmpty() || !mayHoldBoxes(way.get(0).layer())) {
      return;
    }
    // The earliest step has paid least.
    search.propose(
        way.get(way.size() - 1).reading.cost()
            + (way.get(0).layer().isInEagerBox() ? 0 : Price.BOX.amount),
        () -> {
          hostStoppedAt = way.get(0).lastTokenStart;
          likelyOf(way).forEach(this::tryAt);
        });
  }

  private boolean mayHoldBoxes(OpenLayer layer) {
    return search.rules.hosts(layer.grammar())
        && layer.mayRepair()
        && layer.depth()
            < Math.min(search.region.site().depth() + MAX_NESTING, Limits.MAX_BOX_DEPTH);
  }

  private Deque<Step> likelyOf(List<Step> way) {
    Deque<Step> likely = new ArrayDeque<>();
    int lowest = Integer.MAX_VALUE;
    for (int back = 0; back < way.size(); back++) {
      Step step = way.get(back);
      // A token's construct is still open if every later token was shifted higher on the stack.
      int depth = back == 0 ? lowest : way.get(back - 1).depth;
      boolean isOpen = depth < lowest && likely.size() < TOKENS_BACK + CONSTRUCTS_BACK;
      lowest = Math.min(lowest, depth);
      if (back < TOKENS_BACK || isOpen || isMarked(step)) {
        likely.addFirst(step);
      }
    }
    return likely;
  }

  /** Whether typing began at a step, or an old box does. */
  private boolean isMarked(Step step) {
    Site old = step.layer().old();
    SharedToken token = step.token;
    return token.start == search.region.typed().from()
        || (old != null && old.boxHolding(token.start, token.start + 1) != null);
  }

  /**
   * Tries a box in place of a token, and in place of a comment before it, which may be inner text.
   */
  private void tryAt(Step step) {
    SharedToken token = step.token;
    if (token.isLayout) {
      return;
    }
    int comment = search.region.reader().skipWhitespace(token.from, token.start);
    if (comment < token.start) {
      tryFrom(step, comment, false);
    }
    if (token.isBox()) {
      tryGrowing(step);
    } else {
      tryFrom(step, token.start, false);
    }
  }

  private void tryFrom(Step step, int start, boolean isEager) {
    for (Embedding embedding : startingAt(start, step.token, step.layer())) {
      enter(step, start, embedding, isEager);
    }
  }

  /** Whether a parser of a layer could shift a box in place of a token. */
  boolean couldStartAt(SharedToken token, OpenLayer layer) {
    for (Embedding embedding : startingAt(token.start, token, layer)) {
      if (layer.parser().accepts(embedding.terminal())) {
        return true;
      }
    }
    return false;
  }

  /** Returns the embeddings whose first token stands at an offset in a token or its lead. */
  private List<Embedding> startingAt(int start, SharedToken token, OpenLayer layer) {
    OpenLayer.Start host = layer.box();
    // Languages that hold each other could otherwise nest without end at one offset.
    if (host == null ? start > search.region.to() : start <= host.offset()) {
      return List.of();
    }
    if (start == token.start && token.startsOf != null) {
      return token.startsOf;
    }
    List<Embedding> found = new ArrayList<>(0);
    for (Embedding embedding : search.rules.embeddings()) {
      if (search.rules.mayStart(start, embedding, token.input)) {
        found.add(embedding);
      }
    }
    token.startsOf = start == token.start ? found : token.startsOf;
    return found;
  }

  /** A box with a pinned one inside is a token of its host, but may still grow at its end. */
  private void tryGrowing(Step step) {
    Site old = search.region.site().boxHolding(step.token.start, step.token.start + 1);
    if (old != null && !old.box().pinned() && old.from() <= search.region.to()) {
      enter(step, old.from(), old.box().embedding(), false);
    }
  }

  /**
   * Sends a reading into a box if its next token holds an eager start, and says whether it did.
   * Such a box is there by declaration, so no reading passes over it.
   */
  boolean takeEagerStart(Step step) {
    if (!search.rules.hasEagerStarts(step.layer().grammar())
        || step.token.isBox()
        || !mayHoldBoxes(step.layer())) {
      return false;
    }
    int start = new EagerStarts(search, step).first();
    step.resumeParser();
    if (start >= 0) {
      search.propose(step.reading.cost(), () -> tryFrom(step, start, true));
    }
    return start >= 0;
  }

  private void enter(Step step, int start, Embedding embedding, boolean isEager) {
    Lockstep host = step.resumeParser();
    LexerState hostState =
        Prefix.shiftBox(host, start, embedding, step.token.tokens(), step.token.input);
    if (hostState == null) {
      return;
    }
    Doorway doorway = new Doorway(step, start, embedding, host.save(), hostState, isEager);
    Site old = step.layer().oldBoxAt(start, embedding);
    if (old == null) {
      doorway.enterAtStart(true);
      return;
    }
    Prefix nearEnd = pointBefore(old.to(), old);
    if (nearEnd == null) {
      if (!old.box().holdsPin()) {
        doorway.enterAtStart(true);
      }
      return;
    }
    doorway.enterOld(old, nearEnd, true);
    Faults.Placed error = new Faults(old.layer().root(), old.from()).next();
    if (error != null && error.start() < nearEnd.offset() && !old.box().holdsPin()) {
      Prefix nearError = pointBefore(error.start(), old);
      if (nearError == null) {
        doorway.enterAtStart(false);
      } else {
        doorway.enterOld(old, nearError, false);
      }
    }
  }

  /**
   * Returns an old box's parser a little before an offset, and after any pinned box in it. Returns
   * null if that is the box's start, or lies deep in an error.
   */
  private @Nullable Prefix pointBefore(int offset, Site old) {
    int point = new TokenDistances(old).back(offset, TOKENS_READ_AGAIN);
    BoxList boxes = old.boxes();
    for (int i = boxes.nextHoldingPin(boxes.firstReaching(point - old.from()));
        i < boxes.size();
        i = boxes.nextHoldingPin(i + 1)) {
      point = old.enter(i).to();
    }
    Input input = search.region.input();
    return point <= old.from()
        ? null
        : Prefix.at(point, old, old.input(input.text(), input.work()));
  }

  /** A place where the host has shifted a box, from which readings go into it. */
  private final class Doorway {
    private final Step step;
    private final int start;
    private final Embedding embedding;
    private final int[] hostStacks;
    private final LexerState hostState;
    private final boolean isEager;

    Doorway(
        Step step,
        int start,
        Embedding embedding,
        int[] hostStacks,
        LexerState hostState,
        boolean isEager) {
      this.step = step;
      this.start = start;
      this.embedding = embedding;
      this.hostStacks = hostStacks;
      this.hostState = hostState;
      this.isEager = isEager;
    }

    void enterAtStart(boolean mayRepair) {
      Goal goal = embedding.inner();
      Lockstep parser =
          parsers.computeIfAbsent(goal.grammar(), grammar -> new Lockstep(new Stacks(grammar)));
      parser.startAt(goal);
      propose(parser, start, LexerState.at(goal), billForBoxes(1), mayRepair);
    }

    /** Goes in at a later point, paying for the errors and the boxes that lie before it. */
    void enterOld(Site old, Prefix point, boolean mayRepair) {
      int errors = 0;
      Faults faults = new Faults(old.layer().root(), old.from());
      for (Faults.Placed fault = faults.next();
          fault != null && fault.start() < point.offset() && errors < BoxPrices.MAX_OLD_ERRORS;
          fault = faults.next()) {
        errors++;
      }
      int boxes = old.boxes().firstFrom(point.offset() - old.from());
      errors += old.boxes().nextWithErrors(0) < boxes ? 1 : 0;
      Bill bill = BoxPrices.plusErrors(billForBoxes(isEager ? 1 : 1 + boxes), errors);
      propose(point.parser(), point.offset(), point.lexerState(), bill, mayRepair);
    }

    private Bill billForBoxes(int count) {
      return step.bill().plus(Price.BOX, step.layer().isInEagerBox() ? 0 : count);
    }

    private void propose(
        Lockstep parser, int offset, LexerState state, Bill bill, boolean mayRepair) {
      OpenLayer host = step.layer();
      OpenLayer.Entry entry =
          new OpenLayer.Entry(offset, isEager, mayRepair, isEager ? 0 : hostStoppedAt);
      OpenLayer layer =
          new OpenLayer(
              embedding.inner().grammar(),
              parser,
              new OpenLayer.Start(start, embedding, step, hostStacks, hostState, entry),
              host.oldBoxAt(start, embedding),
              host.depth() + 1);
      boolean isAtStart = offset == start;
      search.propose(
          new Step(
              step,
              step.reading.entering(layer, bill),
              search.tokens.at(search.region.contentFrom(start, embedding), offset, state),
              parser.save(),
              isAtStart ? Step.Arrival.ENTERED : Step.Arrival.SHIFTED,
              isAtStart ? 0 : TOKENS_READ_AGAIN,
              isAtStart ? start : offset - 1));
    }
  }
}
