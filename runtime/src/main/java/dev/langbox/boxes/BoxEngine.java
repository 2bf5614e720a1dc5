package dev.langbox.boxes;

import dev.langbox.document.Document;
import dev.langbox.document.Draft;
import dev.langbox.document.Site;
import dev.langbox.table.Embedding;
import dev.langbox.table.QuotedEmbedding;
import dev.langbox.text.Edit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a policy after each edit. */
public record BoxEngine(
    Settings settings,
    List<Embedding> embeddings,
    List<QuotedEmbedding> quoted,
    Tracer tracer,
    Recognitions recognitions) {
  /** Makes one editor's engine. */
  public BoxEngine(Settings settings, List<Embedding> embeddings, List<QuotedEmbedding> quoted) {
    this(settings, embeddings, quoted, Tracer.NONE, new Recognitions());
  }

  public BoxEngine tracingTo(Tracer other) {
    return new BoxEngine(settings, embeddings, quoted, other, recognitions);
  }

  /**
   * What the engine did to a draft.
   *
   * @param beforeInsertions what undoing the inserted boxes leads to, or null if there is none
   * @param historyIfUndone goes with that, and refuses those boxes
   */
  public record Outcome(
      History history, @Nullable Document beforeInsertions, History historyIfUndone) {}

  /**
   * Finds the boxes that a draft's text needs beside those that it has, and returns its history.
   */
  public History open(History history, Draft draft) {
    Decisions decisions = new Decisions(this, draft, history);
    if (settings.algorithm() != Settings.Algorithm.NONE) {
      new Opening(decisions).run();
      new QuotedBoxes(decisions, quoted).findAll();
    }
    return decisions.outcome().history();
  }

  /**
   * Decides the boxes of a draft that holds one edit of a previous document.
   *
   * @param history the previous document's
   */
  public Outcome run(Document previous, History history, Edit edit, Draft draft) {
    recognitions.startEdit(previous.text(), edit, draft.text());
    Decisions decisions = new Decisions(this, draft, history.after(edit));
    new QuotedBoxes(decisions, quoted).follow(previous, edit);
    Document edited = draft.document();
    switch (settings.algorithm()) {
      case PAPER -> new PaperPolicy(decisions, previous, history, edit).run();
      case STANDARD -> new StandardPolicy(decisions, previous, edit).run();
      case NONE -> {}
    }
    followBoxes(edited, decisions);
    return decisions.outcome();
  }

  /** Reviews the strings that a change of boxes has made or unmade, and returns the history. */
  public History afterCommand(Document previous, History history, Draft draft) {
    Decisions decisions = new Decisions(this, draft, history);
    followBoxes(previous, decisions);
    return decisions.outcome().history();
  }

  private void followBoxes(Document previous, Decisions decisions) {
    if (decisions.draft().document().root() != previous.root()) {
      new QuotedBoxes(decisions, quoted).follow(previous, Edit.touching(0, 0));
    }
  }

  /** Returns a box that could be made, with the boxes that its text needs in turn. */
  public Candidate candidate(Site host, int from, int to, Embedding embedding, Draft draft) {
    Decisions decisions = new Decisions(this, draft, History.NONE);
    List<Candidate> nested = List.of();
    Recogniser recogniser =
        new Nesting(decisions.rules()).recognise(from, embedding, Zone.whole(host, decisions));
    for (Recogniser.End end : recogniser.ends()) {
      nested = end.offset() == to ? recogniser.nestedBefore(end) : nested;
    }
    return new Candidate(host.depth(), from, to, embedding, nested);
  }
}
