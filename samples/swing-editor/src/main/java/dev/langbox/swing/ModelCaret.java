package dev.langbox.swing;

import dev.langbox.Change;
import dev.langbox.EditorModel;
import javax.swing.text.DefaultCaret;
import javax.swing.text.Position;

/**
 * Swing's caret, kept level with the model's. Moving the model's caret commits boxes, so it hears
 * only of real moves, and never of those that follow from an edit.
 */
@SuppressWarnings("serial")
final class ModelCaret extends DefaultCaret {
  private static final int BLINK_MILLIS = 530;

  private final EditorModel<?> model;
  private final ModelDocument document;
  private boolean isFollowing;

  ModelCaret(EditorModel<?> model, ModelDocument document) {
    this.model = model;
    this.document = document;
    setUpdatePolicy(NEVER_UPDATE);
    setBlinkRate(BLINK_MILLIS);
  }

  /** Brings the document up to date, and then the caret. A change of boxes keeps the selection. */
  void follow(Change<?> change) {
    whileFollowing(
        () -> {
          document.follow(change);
          if (change.oldTo() > change.from() || change.newTo() > change.from()) {
            setDot(model.caret());
          }
        });
  }

  /** Goes where the model's caret is now, since news of earlier moves may still be on its way. */
  void followMove() {
    if (getDot() != model.caret()) {
      whileFollowing(() -> setDot(model.caret()));
    }
  }

  private void whileFollowing(Runnable steps) {
    boolean wasFollowing = isFollowing;
    isFollowing = true;
    try {
      steps.run();
    } finally {
      isFollowing = wasFollowing;
    }
  }

  @Override
  public void setDot(int dot, Position.Bias bias) {
    super.setDot(document.lines().snap(dot), bias);
  }

  @Override
  public void moveDot(int dot, Position.Bias bias) {
    super.moveDot(document.lines().snap(dot), bias);
  }

  @Override
  protected void fireStateChanged() {
    if (!isFollowing && getDot() != model.caret()) {
      model.moveCaret(getDot());
    }
    super.fireStateChanged();
  }

  /** The selection stays in sight while a menu or the tree has the focus. */
  @Override
  public void setSelectionVisible(boolean visible) {
    super.setSelectionVisible(true);
  }
}
