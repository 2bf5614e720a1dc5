package dev.langbox.boxes;

import dev.langbox.document.Document;
import dev.langbox.document.Draft;
import dev.langbox.document.Limits;
import dev.langbox.document.QuotedToken;
import dev.langbox.document.Site;
import dev.langbox.parse.Input;
import dev.langbox.table.Embedding;
import dev.langbox.text.Edit;
import dev.langbox.tree.LanguageBox;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies what a policy decides about one edit, and traces it. */
final class Decisions {
  private static final int MAX_OFFERS = 4;

  private final BoxEngine engine;
  private final Draft draft;
  private final List<History.Refusal> inserted = new ArrayList<>();
  private History history;
  private History historyIfUndone;
  private @Nullable Document beforeInsertions;

  Decisions(BoxEngine engine, Draft draft, History history) {
    this.engine = engine;
    this.draft = draft;
    this.history = history;
    historyIfUndone = history;
  }

  Draft draft() {
    return draft;
  }

  Rules rules() {
    return new Rules(
        engine.settings(), engine.embeddings(), history, engine.tracer(), engine.recognitions());
  }

  Input input(Site site) {
    return site.input(draft.text(), draft.work());
  }

  /** Returns the layer at a depth and an offset, if there is one and it can hold boxes. */
  @Nullable Site hostAt(int depth, int offset) {
    Site site = draft.document().siteAt(depth, offset);
    return site != null && depth < Limits.MAX_BOX_DEPTH && rules().hosts(site.layer().grammar())
        ? site
        : null;
  }

  /** Makes an uncommitted box, to be reviewed after any edit up to {@code readTo}. */
  void insert(Candidate candidate, int readTo, String reason) {
    allowUndo(candidate.from(), candidate.embedding());
    place(candidate, LanguageBox.State.UNCOMMITTED, readTo, reason);
  }

  void insertQuoted(QuotedToken token, LanguageBox box) {
    allowUndo(token.from(), box.embedding());
    engine
        .tracer()
        .note(
            token.contentFrom(),
            token.contentTo(),
            box.embedding().language(),
            "inserted: the string is whole in this language");
    draft.putQuoted(token.contentFrom(), box);
  }

  private void allowUndo(int start, Embedding embedding) {
    if (beforeInsertions == null) {
      beforeInsertions = draft.document();
      historyIfUndone = history;
    }
    inserted.add(new History.Refusal(start, embedding.language()));
  }

  /** Gives a box the end of a candidate that has its start. */
  void resize(Site box, Candidate resized, int readTo, String reason) {
    if (resized.to() == box.to() && resized.nested().isEmpty()) {
      keep(box, readTo);
    } else {
      place(resized, box.box().state(), readTo, reason);
    }
  }

  /**
   * Notes the committed boxes that the edit has hidden, and brings back those that it has bared.
   */
  void wakeDormantBoxes() {
    List<Dormant> asleep = new ArrayList<>();
    for (Dormant box : history.dormant()) {
      Site host = draft.document().siteAt(box.depth(), box.from());
      if (host != null && box.isBare(host, input(host))) {
        place(
            new Candidate(box.depth(), box.from(), box.to(), box.embedding()),
            LanguageBox.State.COMMITTED,
            0,
            "restored: no comment or string hides it now");
      } else {
        asleep.add(box);
      }
    }
    for (Draft.Dissolved box : draft.takeDissolved()) {
      asleep.add(new Dormant(box.depth(), box.from(), box.to(), box.embedding()));
    }
    history = history.withDormant(asleep);
  }

  private void place(Candidate candidate, LanguageBox.State state, int readTo, String reason) {
    engine.tracer().note(candidate, reason);
    Site box = candidate.placeIn(draft, state);
    if (box != null) {
      keep(box, readTo);
    }
    history = history.withoutOffersIn(Edit.touching(candidate.from(), candidate.to()));
  }

  /** Offers the best few of some fits, as alternatives to one that is made, or as a tie. */
  void offer(List<Fit> fits, @Nullable Fit made) {
    Watch watch = offerOf(fits, made);
    if (!watch.offered().isEmpty()) {
      history = history.withoutOffersIn(Edit.touching(watch.from(), watch.from()));
      watch(watch);
    }
  }

  /** Offers ties in text that has no offers yet. */
  void offerAll(List<List<Fit>> ties) {
    history = history.watchingAll(ties.stream().map(tie -> offerOf(tie, null)).toList());
  }

  private static Watch offerOf(List<Fit> fits, @Nullable Fit made) {
    List<Candidate> offered = new ArrayList<>();
    int from = Integer.MAX_VALUE;
    int to = 0;
    for (Fit fit : fits) {
      Candidate candidate = fit.candidate();
      boolean isKnown =
          offered.stream().anyMatch(candidate::isSameChoice)
              || (made != null && made.candidate().isSameChoice(candidate));
      if (!isKnown && offered.size() < MAX_OFFERS) {
        offered.add(candidate);
        from = Math.min(from, candidate.from());
        to = Math.max(to, Math.max(fit.readTo(), candidate.to()));
      }
    }
    return new Watch(
        fits.get(0).candidate().depth(), -1, from, to, List.of(), offered, made != null);
  }

  /** Leaves a box as it is, to be reviewed after any edit up to {@code readTo}. */
  void keep(Site box, int readTo) {
    int reach = Math.max(0, readTo - box.to());
    if (reach != box.box().reach()) {
      draft.update(box, box.box().withReach(reach));
    }
  }

  void remove(Site box, String reason) {
    engine.tracer().note(box.from(), box.to(), box.box().embedding().language(), reason);
    draft.remove(box);
    history = history.withoutOffersIn(Edit.touching(box.from(), box.to()));
  }

  void watch(Watch watch) {
    watch
        .offered()
        .forEach(
            candidate -> engine.tracer().note(candidate, "offered: it fits as well as another"));
    history = history.watching(watch);
  }

  BoxEngine.Outcome outcome() {
    return new BoxEngine.Outcome(history, beforeInsertions, historyIfUndone.refusing(inserted));
  }
}
