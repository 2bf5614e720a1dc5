package dev.langbox.swing;

import dev.langbox.Box;
import dev.langbox.Choice;
import dev.langbox.EditorModel;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Changes boxes by hand, and tells the user why when that cannot be done. */
final class BoxCommands {
  private final EditorPane pane;
  private final PickList picks;
  private final Consumer<String> notices;

  BoxCommands(EditorPane pane, PickList picks, Consumer<String> notices) {
    this.pane = pane;
    this.picks = picks;
    this.notices = notices;
  }

  Optional<Box> atCaret() {
    return Overlaps.innermostBox(pane.snapshot(), pane.getCaretPosition());
  }

  void onBox(BiConsumer<EditorModel<?>, Box> command) {
    atCaret().ifPresent(box -> attempt(model -> command.accept(model, box)));
  }

  void showChoices(int line) {
    Lines lines = pane.lines();
    List<Choice> choices = Overlaps.choices(pane.snapshot(), lines.start(line), lines.end(line));
    if (choices.isEmpty()) {
      notices.accept("No box is on offer in this line");
    } else if (pane.isEditable()) {
      picks.show(
          choices.stream().map(this::pickOf).toList(),
          Math.max(choices.get(0).from(), lines.start(line)));
    }
  }

  private PickList.Pick pickOf(Choice choice) {
    return new PickList.Pick(
        choice.language() + ": " + Labels.excerpt(pane.snapshot(), choice.from(), choice.to()),
        choice,
        () -> attempt(model -> model.apply(choice)));
  }

  void showLanguages() {
    int from = pane.getSelectionStart();
    int to = pane.getSelectionEnd();
    List<PickList.Pick> languages =
        pane.snapshot().languagesAt(from).stream()
            .map(
                language ->
                    new PickList.Pick(
                        language,
                        null,
                        () -> attempt(model -> model.insertBox(from, to, language))))
            .toList();
    if (languages.isEmpty()) {
      notices.accept("No other language can start here");
    } else {
      picks.show(languages, from);
    }
  }

  /**
   * The box meant is the innermost that holds the selection, or else the outermost that overlaps
   * it. A selection that crosses a box's edge, or takes in all of it, means that box.
   */
  void resizeToSelection() {
    int from = pane.getSelectionStart();
    int to = pane.getSelectionEnd();
    Box meant = null;
    for (Overlaps.NestedBox nested : Overlaps.boxes(pane.snapshot(), from, to)) {
      Box box = nested.box();
      boolean overlaps = box.from() == box.to() || (box.from() < to && from < box.to());
      if (overlaps && (meant == null || isInside(meant, from, to))) {
        meant = box;
      }
    }
    if (meant == null || from == to) {
      notices.accept("Select the text that the box should cover, with some of the box in it");
      return;
    }
    Box box = meant;
    attempt(model -> model.resizeBox(box, from, to));
  }

  /** A selection from a box's very start is about that box, and not about one nested in it. */
  private static boolean isInside(Box box, int from, int to) {
    return box.from() < from && to <= box.to();
  }

  private void attempt(Consumer<EditorModel<?>> command) {
    try {
      command.accept(pane.model());
    } catch (IllegalArgumentException refused) {
      notices.accept("Not possible: " + refused.getMessage());
    }
  }
}
