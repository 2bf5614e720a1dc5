package dev.langbox.boxes.standard;

import dev.langbox.boxes.Candidate;
import dev.langbox.boxes.Recogniser;
import dev.langbox.document.Site;
import dev.langbox.parse.Lockstep;
import dev.langbox.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes a reading out of a box, and back to its host. */
final class BoxEnds {
  private final Search search;

  BoxEnds(Search search) {
    this.search = search;
  }

  /**
   * Ends the box at those of some steps where its text is whole. The steps are given from the last
   * back.
   */
  void proposeAlong(List<Step> way) {
    Deque<Step> whole = new ArrayDeque<>();
    for (Step step : way) {
      if (step.arrival != Step.Arrival.SHIFTED_LAYOUT
          && (whole.size() < Candidate.MAX_ENDS_A_START || isMarked(step))
          && isWholeAt(step)
          && (hostTakesNextToken(step) || whole.size() < 2 || isMarked(step))) {
        whole.addFirst(step);
      }
    }
    boolean takesList = false;
    for (Step step : whole) {
      Step after =
          end(
              step,
              step.offset(),
              step.bill().plusIf(takesList, Price.TAKES_LIST),
              Step.Arrival.SHIFTED);
      if (after != null) {
        takesList |= continuesList(after);
        search.propose(after);
      }
    }
  }

  /** Whether typing ended at a step, or the old box does. */
  private boolean isMarked(Step step) {
    Site old = step.layer().old();
    return step.offset() == search.region.typed().to()
        || (old != null && step.offset() == old.to());
  }

  static boolean isWholeAt(Step step) {
    SharedToken token = step.token;
    return step.tokensRead > 0
        && Recogniser.couldEnd(step.resumeParser(), token.from, token.state, token.input);
  }

  /** Whether the host could go on after a box that ends at a step, or would be at a line's end. */
  private boolean hostTakesNextToken(Step step) {
    OpenLayer.Start box = startOf(step);
    SharedToken next = hostTokenAt(step.offset(), box);
    Lockstep host = box.before().layer().parser();
    host.resume(box.hostStacks());
    return host.accepts(next.lookahead)
        || search.region.lines().breaksBetween(next.from, next.start);
  }

  /** Whether the token after a box is the separator of a list of the host's. */
  static boolean continuesList(Step after) {
    Lockstep parser = after.resumeParser();
    return parser.feed(after.token.lookahead)
        && after.layer().grammar().isAfterSeparator(parser.state());
  }

  /**
   * Returns the host's step after a box that ends at an offset, or null if it may not end there.
   *
   * @param step the last step in the box
   * @param bill what has been paid, without the prices of the box's edges
   */
  @Nullable Step end(Step step, int offset, Bill bill, Step.Arrival arrival) {
    OpenLayer.Start box = startOf(step);
    Step before = box.before();
    if (offset <= box.offset() || !mayEnd(step, offset)) {
      return null;
    }
    Bill paid = new BoxPrices(search.region, step, offset).addedTo(bill);
    FoundBox found =
        new FoundBox(
            before.reading.lastBox(),
            new Span(box.offset(), offset),
            box.embedding(),
            step.reading.lastBox(),
            box.entry().offset(),
            before.bill(),
            paid);
    if (before.layer().box() == null) {
      search.noteBoxEnd(offset);
    }
    return new Step(
        step,
        step.reading.leaving(found, before.layer()),
        hostTokenAt(offset, box),
        box.hostStacks(),
        arrival,
        before.tokensRead + 1,
        box.offset());
  }

  private boolean mayEnd(Step step, int offset) {
    OpenLayer.Start box = startOf(step);
    Site old = step.layer().old();
    return (old != null && old.to() == offset)
        || search.rules.mayEnd(
            box.offset(),
            new Recogniser.End(step.lastTokenStart, offset),
            box.before().token.input);
  }

  private SharedToken hostTokenAt(int offset, OpenLayer.Start box) {
    return search.tokens.at(box.before().token.input, offset, box.hostState());
  }

  private static OpenLayer.Start startOf(Step step) {
    return Objects.requireNonNull(step.layer().box());
  }
}
