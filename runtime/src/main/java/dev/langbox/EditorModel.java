package dev.langbox;

import dev.langbox.boxes.Candidate;
import dev.langbox.boxes.Decisions;
import dev.langbox.boxes.History;
import dev.langbox.boxes.engine.BoxEngine;
import dev.langbox.boxes.engine.QuotedBoxes;
import dev.langbox.document.Document;
import dev.langbox.document.Draft;
import dev.langbox.document.Limits;
import dev.langbox.document.Site;
import dev.langbox.document.UnsettledBoxes;
import dev.langbox.file.Reopening;
import dev.langbox.parse.Workbench;
import dev.langbox.spi.Composition;
import dev.langbox.text.Edit;
import dev.langbox.tree.LanguageBox;
import dev.langbox.view.Bounds;
import dev.langbox.view.ChangeView;
import dev.langbox.view.Languages;
import dev.langbox.view.LoadedComposition;
import dev.langbox.view.OfferedChoice;
import dev.langbox.view.SnapshotView;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A document that is being edited, with a caret, boxes and undo. Each composition generates a
 * subclass. One thread edits a model.
 *
 * <p>An offset outside the text gets an {@link IndexOutOfBoundsException} that names it, and
 * another bad argument, or a change past the limits on text and boxes, an {@link
 * IllegalArgumentException}. Either leaves the model as it was. A {@link Box} or {@link Choice} may
 * come from any snapshot since the last edit of the text, if it is still there.
 *
 * @param <R> the type of the root node
 */
public abstract class EditorModel<R extends Node> {
  private final Languages languages;
  private final Class<R> rootType;

  private final Workbench work = new Workbench();
  private final Timeline timeline;
  private final Listeners<R> listeners = new Listeners<>();
  private final BoxEngine engine;
  private SnapshotView<R> snapshot;

  private record Step(int from, int to, String language, String reason) implements Trace {}

  /** Opens a text, with the caret at 0. Unless the policy is manual, it finds the text's boxes. */
  protected EditorModel(Composition composition, Class<R> rootType, String text, Policy policy) {
    languages = ((LoadedComposition) composition).languages();
    this.rootType = rootType;
    engine =
        new BoxEngine(
            Objects.requireNonNull(policy, "policy").settings(),
            languages.embeddings(),
            languages.quoted());
    Draft draft =
        new Draft(
            Document.open(languages.outer(), Objects.requireNonNull(text, "text"), work), work);
    History history = engine.open(History.NONE, draft);
    timeline = new Timeline(new Timeline.State(draft.document(), history, 0), work);
    snapshot = view();
  }

  /**
   * Takes a file's text and boxes in place of the document, with the caret at 0 and nothing to
   * undo. Listeners see one change of the whole text.
   *
   * @return a warning, if the companion was damaged, of a newer format, or written for another text
   *     or composition
   */
  public final Optional<LoadWarning> load(SourceFile file) {
    Document bare = Document.open(languages.outer(), file.text(), work);
    Reopening.Result opened = new Reopening(bare, engine, work).with(file.companion());
    Edit whole = new Edit(0, snapshot.length(), file.text().length());
    timeline.restart(new Timeline.State(opened.document(), opened.history(), 0));
    publish(new Timeline.Delta(whole, whole));
    return Optional.ofNullable(opened.warning()).map(file::describe);
  }

  /** Returns the document as it is now, in constant time. */
  public final Snapshot<R> snapshot() {
    return snapshot;
  }

  /** Returns the caret's offset. */
  public final int caret() {
    return timeline.now().caret();
  }

  /**
   * Moves the caret. Each box that it is then neither in nor touching is committed, and its rivals
   * are withdrawn.
   */
  public final void moveCaret(int offset) {
    Bounds.checkOffset(offset, document().text());
    Draft draft = draft();
    History history = engine.afterMove(offset, history(), draft);
    boolean changed = draft.scope() != null;
    changed |= QuotedBoxes.settleAwayFrom(draft, offset, offset);
    changed |= UnsettledBoxes.commitAwayFrom(draft, offset, offset);
    settle(draft, history, changed, offset);
  }

  /** Types at the caret: one keystroke, and one undo step, for each code point. */
  public final void type(String text) {
    Limits.checkLength((long) snapshot.length() + Objects.requireNonNull(text, "text").length());
    text.codePoints().forEach(key -> replace(caret(), caret(), Character.toString(key)));
  }

  /** Deletes the code point before the caret, if there is one. */
  public final void backspace() {
    String before = snapshot.text(Math.max(0, caret() - 2), caret());
    if (!before.isEmpty()) {
      replace(caret() - Character.charCount(before.codePointBefore(before.length())), caret(), "");
    }
  }

  /**
   * Replaces a range as one edit, and puts the caret after the new text. An edit away from the
   * caret first commits each box that it is neither in nor touching.
   */
  public final void replace(int from, int to, String text) {
    Objects.requireNonNull(text, "text");
    Bounds.checkRange(from, to, document().text());
    if (from == to && text.isEmpty()) {
      if (from != caret()) {
        moveCaret(from);
      }
      return;
    }
    Draft draft = draft();
    History history = history();
    if (caret() < from || caret() > to) {
      UnsettledBoxes.commitAwayFrom(draft, from, to);
      history = history.withoutRivalsAwayFrom(from, to);
    }
    work.startEdit();
    draft.replace(from, to, text);
    Edit edit = new Edit(from, to, from + text.length());
    runEngine(draft, history, edit, edit, edit.newTo());
  }

  /** Makes one undo step of a change and its removals and resizings, and one of its insertions. */
  private void runEngine(
      Draft draft, History history, Edit change, @Nullable Edit text, int caret) {
    Decisions.Outcome outcome = engine.run(document(), history, change, draft);
    Timeline.Delta delta =
        new Timeline.Delta(text, Objects.requireNonNullElse(draft.scope(), change));
    Timeline.State last = new Timeline.State(draft.document(), outcome.history(), caret);
    Document beforeInsertions = outcome.beforeInsertions();
    if (beforeInsertions == null) {
      timeline.advance(last, delta);
    } else {
      timeline.advance(
          new Timeline.State(beforeInsertions, outcome.historyIfUndone(), caret), delta);
      timeline.advance(
          last,
          new Timeline.Delta(null, Edit.touching(delta.scope().from(), delta.scope().newTo())));
    }
    publish(delta);
  }

  /** Runs some edits, which then undo as one step. Groups may nest. */
  public final void group(Runnable edits) {
    timeline.group(edits);
  }

  /** Keeps only so many steps to undo, and forgets older ones at once. The default is 10,000. */
  public final void setUndoLimit(int steps) {
    if (steps < 0) {
      throw new IllegalArgumentException("the undo limit " + steps + " is negative");
    }
    timeline.setLimit(steps);
  }

  /**
   * Keeps only as many steps as take about so much memory, and forgets older ones at once. The last
   * two stay, whatever their size. The default is 64 MiB.
   */
  public final void setUndoMemoryLimit(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("the undo memory limit " + bytes + " is negative");
    }
    timeline.setByteLimit(bytes);
  }

  /** Whether there is a step to undo. */
  public final boolean canUndo() {
    return timeline.canUndo();
  }

  /** Whether there is a step to redo. */
  public final boolean canRedo() {
    return timeline.canRedo();
  }

  /** Takes back the last step, if any. An automatic box that is undone does not come back there. */
  public final void undo() {
    if (canUndo()) {
      publish(timeline.undo());
    }
  }

  /** Makes the last undone step again, if any. */
  public final void redo() {
    if (canRedo()) {
      publish(timeline.redo());
    }
  }

  /** Makes the box that one of the current snapshot's choices offers. It is committed. */
  public final void apply(Choice choice) {
    if (!snapshot.choices().contains(Objects.requireNonNull(choice, "choice"))) {
      throw new IllegalArgumentException(
          "the choice " + choice + " is not on offer in the current text");
    }
    Candidate candidate = ((OfferedChoice) choice).candidate();
    Draft draft = draft();
    Site box = candidate.placeIn(draft, LanguageBox.State.PINNED);
    finish(draft, box == null ? history() : engine.fill(box, history(), draft));
  }

  /**
   * Puts a committed box round a range, which may be empty, in place of any boxes in it. If the
   * caret is in the range or touches it, the box is also {@linkplain #enterBox entered}. A range
   * inside a string that may hold the language stands for all its content.
   *
   * @param language one that the composition embeds there
   */
  public final void insertBox(int from, int to, String language) {
    Bounds.checkRange(from, to, document().text());
    Draft draft = draft();
    new ManualBoxes(languages, draft)
        .insert(
            from,
            to,
            language,
            from <= caret() && caret() <= to
                ? LanguageBox.State.ENTERED
                : LanguageBox.State.PINNED);
    finish(draft, history());
  }

  /** Gives a box's text back to the language round it. No automatic box takes its place. */
  public final void removeBox(Box box) {
    Draft draft = draft();
    int start = new ManualBoxes(languages, draft).remove(box);
    finish(draft, history().refusing(new History.Refusal(start, box.language())));
  }

  /** Gives a box another range, which overlaps its present one, and commits it. */
  public final void resizeBox(Box box, int from, int to) {
    Bounds.checkRange(from, to, document().text());
    Draft draft = draft();
    new ManualBoxes(languages, draft).resize(box, from, to);
    finish(draft, history());
  }

  /** Reads a box's text as another language, and commits it. */
  public final void changeLanguage(Box box, String language) {
    Draft draft = draft();
    new ManualBoxes(languages, draft).changeLanguage(box, language);
    finish(draft, history());
  }

  /** {@linkplain Box#isCommitted Commits} a box. */
  public final void commitBox(Box box) {
    Draft draft = draft();
    if (new ManualBoxes(languages, draft).setState(box, LanguageBox.State.PINNED)) {
      finish(draft, history().withoutOffersIn(box.from(), box.to()));
    }
  }

  /** Hands a box back to the policy, which reviews it at once. */
  public final void uncommitBox(Box box) {
    Draft draft = draft();
    new ManualBoxes(languages, draft).setState(box, LanguageBox.State.UNCOMMITTED);
    runEngine(draft, history(), Edit.touching(box.from(), box.from()), null, caret());
  }

  /**
   * Commits a box, and brings the caret to it. Until the caret leaves, text typed at its edges
   * lands inside it. A box in a string always fills it, so it is only committed.
   */
  public final void enterBox(Box box) {
    int caret = Math.min(Math.max(caret(), box.from()), box.to());
    Draft draft = draft();
    UnsettledBoxes.commit(
        draft, other -> other.box().committed() || other.to() < caret || other.from() > caret);
    new ManualBoxes(languages, draft).setState(box, LanguageBox.State.ENTERED);
    settle(draft, history(), true, caret);
  }

  /**
   * Puts the caret just after the innermost box that it is in, if any, so that text lands outside.
   * A box in a string does not count.
   */
  public final void leaveBox() {
    Site site = document().siteFor(caret(), caret());
    if (site.depth() > 0) {
      Draft draft = draft();
      boolean changed =
          UnsettledBoxes.commit(
              draft,
              box -> box.depth() >= site.depth() || box.to() < site.to() || box.from() > site.to());
      settle(draft, history(), changed, site.to());
    }
  }

  /**
   * Calls a listener after each change of the text or the boxes, on the thread that edits. If it
   * edits, every listener hears of that after this change. If it throws, the change stands and the
   * others are still called; the exception then leaves the call that made the change.
   */
  public final void addListener(Consumer<? super Change<R>> listener) {
    listeners.add(listener);
  }

  /** Stops calling a listener. */
  public final void removeListener(Consumer<? super Change<R>> listener) {
    listeners.remove(listener);
  }

  /**
   * Calls a listener with the caret's offset whenever that has changed, after the listeners to any
   * change that moved it, and by {@linkplain #addListener their rules}.
   */
  public final void addCaretListener(IntConsumer listener) {
    listeners.addForCaret(listener);
  }

  /** Stops calling a caret listener. */
  public final void removeCaretListener(IntConsumer listener) {
    listeners.removeForCaret(listener);
  }

  /**
   * Tells a consumer, during each later edit, why each box is or is not made. It replaces any
   * earlier consumer, and must not use this editor.
   */
  public final void traceTo(Consumer<? super Trace> consumer) {
    Objects.requireNonNull(consumer, "consumer");
    engine.traceTo(
        (from, to, language, reason) -> consumer.accept(new Step(from, to, language, reason)));
  }

  final Workbench work() {
    return work;
  }

  private Document document() {
    return timeline.now().document();
  }

  private History history() {
    return timeline.now().history();
  }

  private Draft draft() {
    return new Draft(document(), work);
  }

  /** Ends a command that changed boxes alone, as one undo step. */
  private void finish(Draft draft, History before) {
    History history = engine.afterCommand(document(), before, draft);
    Edit scope = draft.scope();
    Timeline.Delta delta =
        new Timeline.Delta(null, scope == null ? Edit.touching(caret(), caret()) : scope);
    timeline.advance(
        new Timeline.State(
            draft.document(),
            scope == null ? history : history.withoutOffersIn(scope.from(), scope.oldTo()),
            caret()),
        delta);
    publish(delta);
  }

  /** Ends a command that moved the caret. What that did to the boxes is no undo step. */
  private void settle(Draft draft, History decided, boolean changed, int caret) {
    History history = decided.withoutRivalsAwayFrom(caret, caret);
    boolean isNew = changed || history.watches() != history().watches();
    Edit scope = draft.scope();
    timeline.amend(
        scope == null ? null : new Timeline.Delta(null, scope),
        new Timeline.State(draft.document(), history, caret));
    if (isNew) {
      publish(
          new Timeline.Delta(
              null, Objects.requireNonNullElse(draft.scope(), Edit.touching(caret, caret))));
    } else {
      listeners.tell(null, caret);
    }
  }

  private void publish(Timeline.Delta delta) {
    SnapshotView<R> before = snapshot;
    snapshot = view();
    Edit text =
        Objects.requireNonNullElse(
            delta.text(), Edit.touching(delta.scope().from(), delta.scope().from()));
    listeners.tell(new ChangeView<>(before, snapshot, text, delta.scope()), caret());
  }

  private SnapshotView<R> view() {
    return new SnapshotView<>(document(), history(), timeline.revision(), languages, rootType);
  }
}
