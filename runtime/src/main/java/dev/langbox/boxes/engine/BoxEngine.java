package dev.langbox.boxes.engine;

import dev.langbox.boxes.Allowance;
import dev.langbox.boxes.Decisions;
import dev.langbox.boxes.History;
import dev.langbox.boxes.Recognitions;
import dev.langbox.boxes.Rules;
import dev.langbox.boxes.Tracer;
import dev.langbox.boxes.paper.PaperPolicy;
import dev.langbox.boxes.standard.StandardPolicy;
import dev.langbox.document.Document;
import dev.langbox.document.Draft;
import dev.langbox.document.Site;
import dev.langbox.table.Embedding;
import dev.langbox.table.QuotedEmbedding;
import dev.langbox.text.Edit;
import dev.langbox.text.Span;
import dev.langbox.tree.LanguageBox;
import java.util.List;

/** Runs one editor's policy after each edit. */
public final class BoxEngine {
  private final Settings settings;
  private final List<Embedding> embeddings;
  private final List<QuotedEmbedding> quoted;
  private final Recognitions recognitions = new Recognitions();
  private Tracer tracer = Tracer.NONE;

  public BoxEngine(Settings settings, List<Embedding> embeddings, List<QuotedEmbedding> quoted) {
    this.settings = settings;
    this.embeddings = embeddings;
    this.quoted = quoted;
  }

  public List<Embedding> embeddings() {
    return embeddings;
  }

  public List<QuotedEmbedding> quoted() {
    return quoted;
  }

  public void traceTo(Tracer other) {
    tracer = other;
  }

  /**
   * Finds the boxes that a draft's text needs beside those that it has, and returns its history.
   */
  public History open(History history, Draft draft) {
    Decisions decisions = decisions(history, draft);
    if (settings.makesBoxes()) {
      StandardPolicy.open(draft.document().outer(), decisions);
      strings(decisions).findAll();
    }
    return decisions.history();
  }

  /**
   * Decides the boxes of a draft that holds one edit of a previous document.
   *
   * @param history the previous document's
   */
  public Decisions.Outcome run(Document previous, History history, Edit edit, Draft draft) {
    recognitions.startEdit(previous.text(), edit, draft.text());
    Decisions decisions = decisions(history.after(edit), draft);
    strings(decisions).follow(previous, edit);
    Document edited = draft.document();
    decisions.wakeDormantBoxes();
    switch (settings.algorithm()) {
      case PAPER ->
          new PaperPolicy(decisions, settings.heuristics(), previous, history, edit).run();
      case STANDARD -> {
        unpinIfReplaced(previous, edit, draft);
        StandardPolicy.afterChanges(
            previous,
            List.of(new Span(edit.from(), edit.newTo())),
            draft.text() == previous.text() ? -1 : edit.newTo(),
            decisions);
      }
      case NONE -> {}
    }
    decisions.wakeDormantBoxes();
    followBoxes(edited, decisions);
    return decisions.outcome();
  }

  /** Reviews the strings that a change of boxes has made or unmade, and returns the history. */
  public History afterCommand(Document previous, History history, Draft draft) {
    Decisions decisions = decisions(history, draft);
    followBoxes(previous, decisions);
    return decisions.history();
  }

  private void followBoxes(Document previous, Decisions decisions) {
    if (decisions.draft().document().root() != previous.root()) {
      strings(decisions).follow(previous, Edit.touching(0, 0));
    }
  }

  /** Gives a box that the user has just chosen the boxes that its text needs in turn. */
  public History fill(Site box, History history, Draft draft) {
    Decisions decisions = decisions(history, draft);
    StandardPolicy.open(box, decisions);
    return decisions.history();
  }

  /** Decides again where the user was typing, if the caret has now left. Returns the history. */
  public History afterMove(int caret, History history, Draft draft) {
    if (settings.algorithm() != Settings.Algorithm.STANDARD || history.typingAt() < 0) {
      return history;
    }
    Document before = draft.document();
    Decisions decisions = decisions(history, draft);
    StandardPolicy.afterMove(new Span(caret, caret), decisions);
    if (draft.document().root() != before.root()) {
      decisions.wakeDormantBoxes();
      followBoxes(before, decisions);
    }
    return decisions.history();
  }

  /** A pinned box with none of its text left would capture whatever is typed in its place. */
  private static void unpinIfReplaced(Document previous, Edit edit, Draft draft) {
    for (Site old = previous.siteFor(edit.from(), edit.oldTo());
        old.depth() > 0
            && old.from() == edit.from()
            && old.to() == edit.oldTo()
            && old.from() < old.to();
        old = old.host()) {
      Site box = draft.document().boxAt(old.depth(), edit.from(), edit.newTo());
      if (box != null && box.box().state() == LanguageBox.State.PINNED) {
        draft.update(box, box.box().withState(LanguageBox.State.UNCOMMITTED));
      }
    }
  }

  private Decisions decisions(History history, Draft draft) {
    Allowance allowance = new Allowance(draft.text().length());
    return new Decisions(
        new Rules(embeddings, settings.limitsOldTokens(), history, tracer, recognitions, allowance),
        draft);
  }

  private QuotedBoxes strings(Decisions decisions) {
    return new QuotedBoxes(decisions, quoted, settings.makesBoxes());
  }
}
