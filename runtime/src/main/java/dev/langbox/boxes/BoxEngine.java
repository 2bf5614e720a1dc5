package dev.langbox.boxes;

import dev.langbox.document.Document;
import dev.langbox.document.Draft;
import dev.langbox.document.Site;
import dev.langbox.document.UnsettledBoxes;
import dev.langbox.parse.Input;
import dev.langbox.table.Embedding;
import dev.langbox.text.Edit;
import dev.langbox.tree.LanguageBox;
import java.util.ArrayList;
import java.util.List;

/** Runs the stages after one edit, and applies what they find. An engine is used once. */
public final class BoxEngine {
  private final Settings settings;
  private final List<Embedding> embeddings;
  private final Document previous;
  private final Edit edit;
  private final Draft draft;
  private final Consideration consideration;
  private History history;

  /**
   * Starts on a draft that holds one edit of a previous document.
   *
   * @param history the previous document's
   */
  public BoxEngine(
      Settings settings,
      List<Embedding> embeddings,
      Document previous,
      History history,
      Edit edit,
      Draft draft) {
    this.settings = settings;
    this.embeddings = embeddings;
    this.previous = previous;
    this.edit = edit;
    this.draft = draft;
    consideration = new Consideration(edit, history);
    this.history = history.after(edit);
  }

  public History history() {
    return history;
  }

  /** Removes or resizes the uncommitted boxes that the edit bears on, the innermost first. */
  public void reviewBoxes() {
    if (settings.heuristics().isEmpty()) {
      return;
    }
    consideration.notice(draft);
    for (Site stale :
        UnsettledBoxes.near(draft.document(), edit.from(), consideration.lastOffset())) {
      Site box = draft.document().boxAt(stale.depth(), stale.from(), stale.to());
      if (box != null && !box.box().committed()) {
        review(box);
      }
    }
  }

  private void review(Site box) {
    Input input = box.host().input(draft.text(), draft.work());
    if (box.from() == box.to()) {
      draft.remove(box);
      return;
    }
    Prefix before = Prefix.before(box.from(), box.host(), input);
    if (before == null) {
      return;
    }
    Removal removal = new Removal(box, before, input);
    if (removal.applies()) {
      draft.remove(box);
      boxesChanged(box.from(), box.to());
      return;
    }
    Watch found = Resizing.find(box, before, input, rules());
    int readTo = Math.max(found.to(), removal.readTo());
    if (found.offered().size() == 1) {
      place(box.host(), found.offered().get(0), readTo);
      return;
    }
    draft.update(box, box.box().withReach(Math.max(0, readTo - box.to())));
    if (!found.offered().isEmpty()) {
      history = history.watching(found);
    }
  }

  private Rules rules() {
    return new Rules(settings, embeddings, history);
  }

  /** Inserts or offers boxes for the errors that are considered. Returns those inserted. */
  public List<Candidate> insertBoxes() {
    List<Candidate> inserted = new ArrayList<>();
    if (settings.heuristics().isEmpty()) {
      return inserted;
    }
    consideration.notice(draft);
    Candidates candidates = new Candidates(rules());
    for (Consideration.Spot spot = consideration.next();
        spot != null;
        spot = consideration.next()) {
      Site site = draft.document().siteAt(spot.depth(), spot.offset());
      if (site == null || !hosts(site) || site.errorAt(spot.offset()) == null || isOnOffer(spot)) {
        continue;
      }
      Trouble trouble =
          new Trouble(site, site.input(draft.text(), draft.work()), spot.offset(), previous, edit);
      Watch found = candidates.find(trouble, consideration.earlier(spot));
      if (found.offered().size() == 1) {
        place(site, found.offered().get(0), found.to());
        inserted.add(found.offered().get(0));
        candidates = new Candidates(rules());
        consideration.notice(draft);
      } else {
        history = history.watching(found);
      }
    }
    return inserted;
  }

  private boolean hosts(Site site) {
    return embeddings.stream().anyMatch(embedding -> embedding.host() == site.layer().grammar());
  }

  /** Whether a choice that the user has yet to make could take in a later error. */
  private boolean isOnOffer(Consideration.Spot spot) {
    return history.offers().stream()
        .anyMatch(
            offer ->
                offer.depth() == spot.depth()
                    && offer.from() <= spot.offset()
                    && spot.offset() < offer.to());
  }

  private void place(Site host, Candidate candidate, int readTo) {
    draft.place(
        host,
        candidate.from(),
        candidate.to(),
        candidate.embedding(),
        LanguageBox.State.UNCOMMITTED);
    Site box = draft.document().boxAt(host.depth() + 1, candidate.from(), candidate.to());
    if (box != null) {
      draft.update(box, box.box().withReach(Math.max(0, readTo - box.to())));
    }
    boxesChanged(candidate.from(), candidate.to());
  }

  private void boxesChanged(int from, int to) {
    consideration.boxesChanged();
    history = history.withoutOffersIn(Edit.touching(from, to));
  }
}
