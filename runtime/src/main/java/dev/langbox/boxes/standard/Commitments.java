package dev.langbox.boxes.standard;

import dev.langbox.boxes.Dormant;
import dev.langbox.boxes.History;
import dev.langbox.document.Document;
import dev.langbox.document.Draft;
import dev.langbox.document.Site;
import dev.langbox.text.Edit;
import dev.langbox.tree.LanguageBox;

/** Commits or uncommits the box that an edit is in, where the edit shows whose box it now is. */
final class Commitments {
  private Commitments() {}

  /** Takes the document and the history from before the edit. */
  static void follow(Document previous, History history, Edit edit, Draft draft) {
    // What was committed cannot come back once its text has changed, so the larger box inherits
    // that.
    for (Dormant box : history.dormant()) {
      Site taker = edit.damages(box.from(), box.to()) ? box.takerIn(previous) : null;
      if (taker != null && !isReplaced(taker, edit)) {
        setState(taker, LanguageBox.State.COMMITTED, edit, draft);
      }
    }
    // A box with none of its text left would capture whatever is typed in its place.
    if (edit.from() < edit.oldTo()) {
      for (Site box = previous.siteFor(edit.from(), edit.oldTo());
          box.depth() > 0 && isReplaced(box, edit);
          box = box.host()) {
        if (box.box().state() == LanguageBox.State.COMMITTED) {
          setState(box, LanguageBox.State.UNCOMMITTED, edit, draft);
        }
      }
    }
  }

  private static boolean isReplaced(Site box, Edit edit) {
    return box.from() == edit.from() && box.to() == edit.oldTo();
  }

  private static void setState(Site before, LanguageBox.State state, Edit edit, Draft draft) {
    boolean holdsEdit = before.from() <= edit.from() && edit.oldTo() <= before.to();
    Site box =
        holdsEdit
            ? draft.document().boxAt(before.depth(), before.from(), before.to() + edit.growth())
            : draft
                .document()
                .boxAt(before.depth(), edit.mapStart(before.from()), edit.mapEnd(before.to()));
    if (box != null) {
      draft.update(box, box.box().withState(state));
    }
  }
}
