package dev.langbox.generator.workbench;

import dev.langbox.EditorModel;
import dev.langbox.Snapshot;
import dev.langbox.dsl.ComposeException;
import java.util.ArrayList;
import java.util.List;

/** Plays the steps of one case, in order, on one editor, and checks its expectations. */
final class CasePlayer {
  private static final List<String> OTHER_EXPECTATIONS =
      List.of("valid", "invalid", "shows", "never");

  private final EditorModel<?> editor;
  private final List<Failure> failures = new ArrayList<>();
  private boolean errorsAreChecked;

  private CasePlayer(EditorModel<?> editor) {
    this.editor = editor;
  }

  /** Plays a case's sections from the first that is no setting. The editor has opened its text. */
  static List<Failure> play(EditorModel<?> editor, List<Section> steps) throws ComposeException {
    Section first = steps.get(0);
    if (isExpectation(first)) {
      throw CaseFile.mistake(first.place(), "no text comes before this expectation");
    }
    CasePlayer player = new CasePlayer(editor);
    for (Section step : steps.subList(opensText(first) ? 1 : 0, steps.size())) {
      step.require(!CaseSetup.WORDS.contains(step.word()), "must come before the text");
      step.require(!opensText(step), "must come first, and once; start a case with '=== name'");
      if (isExpectation(step)) {
        player.check(step);
      } else if (!player.perform(step)) {
        return player.failures;
      }
    }
    // Otherwise a case that does not look at errors would pass on text that does not parse.
    List<String> errors = new Outline(editor.snapshot()).of(Aspect.ERRORS);
    if (!player.errorsAreChecked && !errors.isEmpty()) {
      player.failures.add(Failure.unlistedErrors(steps.get(steps.size() - 1), errors));
    }
    return player.failures;
  }

  private static boolean opensText(Section section) {
    return section.word().equals("text") || section.word().equals("open");
  }

  private static boolean isExpectation(Section section) {
    return Aspect.named(section.word()).isPresent() || OTHER_EXPECTATIONS.contains(section.word());
  }

  /** Returns false if the step cannot be taken, which makes the later ones meaningless. */
  private boolean perform(Section step) throws ComposeException {
    errorsAreChecked = false;
    try {
      CaseEdits.perform(step, editor);
      return true;
    } catch (IllegalArgumentException e) {
      fail(step, "cannot take this step: " + e.getMessage(), editor.snapshot());
      return false;
    }
  }

  private void check(Section expectation) throws ComposeException {
    switch (expectation.word()) {
      case "shows" -> checkDrawing(expectation);
      case "never" -> forbidDrawing(expectation);
      case "valid", "invalid" -> countErrors(expectation);
      default -> compareLines(expectation, Aspect.named(expectation.word()).orElseThrow());
    }
  }

  private void compareLines(Section expectation, Aspect aspect) throws ComposeException {
    List<String> actual = new Outline(editor.snapshot()).of(aspect);
    String expected = expectation.textAlone().replaceAll("(?m)[ \\t]+$", "");
    if (!String.join("\n", actual).equals(expected)) {
      failures.add(Failure.otherLines(expectation, actual));
    }
    errorsAreChecked |= aspect == Aspect.ERRORS;
  }

  private void countErrors(Section expectation) throws ComposeException {
    int count = editor.snapshot().errors().size();
    boolean holds;
    if (expectation.word().equals("valid")) {
      expectation.requireBare();
      holds = count == 0;
    } else if (expectation.argumentAlone().isEmpty()) {
      holds = count > 0;
    } else {
      holds = count == expectation.count(expectation.argument());
    }
    if (!holds) {
      fail(expectation, "has " + count + (count == 1 ? " error" : " errors"), editor.snapshot());
    }
    errorsAreChecked = true;
  }

  private void checkDrawing(Section expectation) throws ComposeException {
    String part = drawingIn(expectation);
    String whole = new Outline(editor.snapshot()).drawing();
    if (!whole.contains(part)) {
      fail(expectation, "shows something else", editor.snapshot());
    } else if (boxesStartedIn(whole) != boxesStartedIn(part)) {
      fail(expectation, "shows another box as well", editor.snapshot());
    }
  }

  private static long boxesStartedIn(String drawing) {
    return drawing.chars().filter(each -> each == Outline.BOX_START).count();
  }

  private void forbidDrawing(Section expectation) throws ComposeException {
    String part = drawingIn(expectation);
    checkAbsent(expectation, part, editor.snapshot());
    editor.addListener(change -> checkAbsent(expectation, part, change.after()));
  }

  private void checkAbsent(Section expectation, String part, Snapshot<?> snapshot) {
    if (failures.stream().noneMatch(failure -> failure.section() == expectation)
        && new Outline(snapshot).drawing().contains(part)) {
      fail(expectation, "came to show this", snapshot);
    }
  }

  private static String drawingIn(Section expectation) throws ComposeException {
    expectation.require(!expectation.textAlone().isEmpty(), "needs a text to look for");
    return expectation.text();
  }

  private void fail(Section section, String message, Snapshot<?> snapshot) {
    Outline outline = new Outline(snapshot);
    List<String> lines = new ArrayList<>(List.of(message, outline.drawing().stripTrailing()));
    outline.of(Aspect.CHOICES).forEach(choice -> lines.add("choice: " + choice));
    outline.of(Aspect.ERRORS).forEach(error -> lines.add("error: " + error));
    failures.add(Failure.of(section, String.join("\n", lines)));
  }
}
