package dev.langbox.boxes;

import dev.langbox.document.Document;
import dev.langbox.document.Draft;
import dev.langbox.table.Embedding;
import dev.langbox.text.Edit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a policy after each edit. */
public record BoxEngine(Settings settings, List<Embedding> embeddings, Tracer tracer) {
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
    }
    return decisions.outcome().history();
  }

  /**
   * Decides the boxes of a draft that holds one edit of a previous document.
   *
   * @param history the previous document's
   */
  public Outcome run(Document previous, History history, Edit edit, Draft draft) {
    Decisions decisions = new Decisions(this, draft, history.after(edit));
    switch (settings.algorithm()) {
      case PAPER -> new PaperPolicy(decisions, previous, history, edit).run();
      case STANDARD -> new StandardPolicy(decisions, previous, edit).run();
      case NONE -> {}
    }
    return decisions.outcome();
  }
}
