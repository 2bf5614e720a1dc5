package dev.langbox.file;

import dev.langbox.boxes.History;
import dev.langbox.boxes.engine.BoxEngine;
import dev.langbox.document.Document;
import dev.langbox.document.Draft;
import dev.langbox.document.Site;
import dev.langbox.file.Warning.Cause;
import dev.langbox.parse.Workbench;
import dev.langbox.tree.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives a text the boxes that its companion records, as far as that can be trusted, and the rest.
 */
public final class Reopening {
  /** A box that ends this near before an error may be its cause. */
  private static final int NEAR = 400;

  private static final Warning STALE =
      new Warning(
          Cause.STALE,
          0,
          "the text has changed since this was written; boxes that still fit were kept");

  private final Document bare;
  private final BoxEngine engine;
  private final Workbench work;

  /** A document with its boxes. */
  public record Result(Document document, History history, @Nullable Warning warning) {}

  /** Takes a document that has no boxes. */
  public Reopening(Document bare, BoxEngine engine, Workbench work) {
    this.bare = bare;
    this.engine = engine;
    this.work = work;
  }

  public Result with(@Nullable Companion companion) {
    if (companion == null) {
      return changed(List.of(), null);
    }
    Warning loss = companion.lossIn(engine);
    if (companion.matches(bare.text())) {
      Draft draft = new Draft(bare, work);
      History history = new Restoring(draft, engine).restore(companion.entries(), true);
      if (companion.pin() != null && loss == null) {
        return new Result(draft.document(), history, null);
      }
      // A text that is saved with an error is pinned, so an error here came later.
      if (loss != null || draft.document().root().errors() == 0) {
        return opened(draft, history, loss);
      }
    }
    List<Entry> found = new Relocation(bare.text().toString()).find(companion.entries());
    Result all = changed(found, loss == null ? STALE : loss);
    List<Entry> unsuspected = withoutBoxesBeforeErrors(found, all.document());
    Result fewer = unsuspected.size() == found.size() ? all : changed(unsuspected, all.warning());
    return outerErrors(fewer) < outerErrors(all) ? fewer : all;
  }

  private Result changed(List<Entry> entries, @Nullable Warning warning) {
    Draft draft = new Draft(bare, work);
    return opened(draft, new Restoring(draft, engine).restore(entries, false), warning);
  }

  private Result opened(Draft draft, History restored, @Nullable Warning warning) {
    History history = engine.open(restored, draft);
    return new Result(draft.document(), history, warning);
  }

  private static int outerErrors(Result result) {
    return result.document().root().root().marks().errors();
  }

  /** Inner text that has grown may still start with all of its old box. */
  private static List<Entry> withoutBoxesBeforeErrors(List<Entry> entries, Document document) {
    Site outer = document.outer();
    NavigableMap<Integer, Integer> suspects = new TreeMap<>();
    Faults faults = new Faults(outer.layer().root(), 0);
    for (Faults.Placed fault = faults.next(); fault != null; fault = faults.next()) {
      int before = outer.boxes().firstFrom(fault.detectedAt()) - 1;
      Site box = before < 0 ? null : outer.enter(before);
      if (box != null && box.to() >= fault.detectedAt() - NEAR) {
        suspects.put(box.from(), box.to());
      }
    }
    List<Entry> kept = new ArrayList<>();
    for (Entry entry : entries) {
      Map.Entry<Integer, Integer> suspect = suspects.floorEntry(entry.from());
      if (suspect == null || entry.from() >= suspect.getValue()) {
        kept.add(entry);
      }
    }
    return kept;
  }
}
