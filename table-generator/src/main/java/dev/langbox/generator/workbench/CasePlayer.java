package dev.langbox.generator.workbench;

import dev.langbox.EditorModel;
import dev.langbox.Snapshot;
import dev.langbox.dsl.ComposeException;
import dev.langbox.generator.build.UsageException;
import dev.langbox.generator.workbench.CaseFile.Section;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Plays the sections of one case, in order, on an editor. */
final class CasePlayer {
  private static final Pattern LINE_AND_COLUMN = Pattern.compile("([1-9]\\d{0,8}):([1-9]\\d{0,8})");
  private static final Pattern COUNT = Pattern.compile("[1-9]\\d{0,4}");

  private final Workbench workbench;
  private final List<Mismatch> mismatches = new ArrayList<>();
  private @Nullable Section language;
  private @Nullable Section rule;
  private @Nullable EditorModel<?> editor;
  private boolean errorsAreChecked;

  /**
   * An expectation that does not hold.
   *
   * @param section the one that states it or, if it is only implied, the last of its case
   */
  record Mismatch(Section section, boolean implied, List<String> actual) {
    List<String> expected() {
      return implied ? List.of() : section.body();
    }
  }

  private CasePlayer(Workbench workbench) {
    this.workbench = workbench;
  }

  static List<Mismatch> play(Workbench workbench, List<Section> defaults, CaseFile.Case played)
      throws IOException, ComposeException {
    CasePlayer player = new CasePlayer(workbench);
    for (Section section : defaults) {
      if (!player.choose(section)) {
        throw CaseFile.mistake(
            section.place(), "only 'language' and 'rule' may come before the first '=== name'");
      }
    }
    for (Section section : played.sections()) {
      if (!player.choose(section)) {
        player.perform(section);
      }
    }
    if (player.editor == null) {
      throw CaseFile.mistake(played.place(), "this case has no '--- text' or '--- type' section");
    }
    // Otherwise a case that does not look at errors would pass on text that does not parse.
    List<String> errors = new Outline(player.editor.snapshot()).of(Aspect.ERRORS);
    if (!player.errorsAreChecked && !errors.isEmpty()) {
      Section last = played.sections().get(played.sections().size() - 1);
      player.mismatches.add(new Mismatch(last, true, errors));
    }
    return player.mismatches;
  }

  /** Takes a section if it says what reads the text. */
  private boolean choose(Section section) throws ComposeException {
    switch (section.word()) {
      case "language" -> language = section;
      case "rule" -> rule = section;
      default -> {
        return false;
      }
    }
    require(editor == null, section, "must come before the text");
    require(!argumentOf(section).isEmpty(), section, "needs a name after it");
    return true;
  }

  private void perform(Section section) throws IOException, ComposeException {
    if (section.word().equals("text")) {
      require(editor == null, section, "must come first, and once; start a case with '=== name'");
      open(section, textOf(section));
      return;
    }
    Aspect aspect = Aspect.named(section.word()).orElse(null);
    if (aspect == null) {
      edit(section, editor == null ? open(section, "") : editor);
      errorsAreChecked = false;
    } else if (editor == null) {
      throw CaseFile.mistake(section.place(), "no text comes before this expectation");
    } else {
      List<String> actual = new Outline(editor.snapshot()).of(aspect);
      if (!String.join("\n", actual).equals(textOf(section).replaceAll("(?m)[ \\t]+$", ""))) {
        mismatches.add(new Mismatch(section, false, actual));
      }
      errorsAreChecked |= aspect == Aspect.ERRORS;
    }
  }

  private EditorModel<?> open(Section section, String text) throws IOException, ComposeException {
    String name = language == null ? null : language.argument();
    Section blamed = language == null ? section : language;
    try {
      Subject subject = workbench.select(name, null);
      if (rule != null) {
        blamed = rule;
        subject = workbench.select(name, rule.argument());
      }
      editor = subject.open(text);
    } catch (UsageException e) {
      String hint = blamed == section ? "\nadd a line such as '--- language Name'" : "";
      throw CaseFile.mistake(blamed.place(), e.getMessage() + hint);
    }
    editor.moveCaret(text.length());
    return editor;
  }

  private static void edit(Section section, EditorModel<?> editor) throws ComposeException {
    switch (section.word()) {
      case "type" -> editor.type(textOf(section));
      case "paste" -> editor.replace(editor.caret(), editor.caret(), textOf(section));
      case "caret" -> editor.moveCaret(offsetOf(section, editor.snapshot()));
      case "backspace" -> repeat(section, editor::backspace);
      case "undo" -> repeat(section, editor::undo);
      default ->
          throw CaseFile.mistake(
              section.place(),
              "unknown section '"
                  + section.word()
                  + "'\nthere are language, rule, text, caret, type, paste, backspace, undo, tree,"
                  + " boxes and errors; if this line is text, put a backslash before it");
    }
  }

  private static void repeat(Section section, Runnable key) throws ComposeException {
    String count = argumentOf(section).isEmpty() ? "1" : section.argument();
    require(COUNT.matcher(count).matches(), section, "takes a count from 1 to 99999");
    for (int i = Integer.parseInt(count); i > 0; i--) {
      key.run();
    }
  }

  private static int offsetOf(Section section, Snapshot<?> snapshot) throws ComposeException {
    Matcher place = LINE_AND_COLUMN.matcher(argumentOf(section));
    require(place.matches(), section, "takes a line and a column, such as 1:12");
    int line = Integer.parseInt(place.group(1)) - 1;
    int column = Integer.parseInt(place.group(2)) - 1;
    require(line < snapshot.lineCount(), section, "is past the last line, " + snapshot.lineCount());
    int start = snapshot.lineStart(line);
    int end =
        line + 1 < snapshot.lineCount() ? snapshot.lineStart(line + 1) - 1 : snapshot.length();
    String text = snapshot.text(start, end);
    int length = text.codePointCount(0, text.length());
    require(column <= length, section, "is past the line's end, at column " + (length + 1));
    return start + text.offsetByCodePoints(0, column);
  }

  private static String textOf(Section section) throws ComposeException {
    require(section.argument().isEmpty(), section, "takes its text on the lines below");
    return section.text();
  }

  private static String argumentOf(Section section) throws ComposeException {
    require(section.body().isEmpty(), section, "takes no lines below it");
    return section.argument();
  }

  private static void require(boolean holds, Section section, String otherwise)
      throws ComposeException {
    if (!holds) {
      throw CaseFile.mistake(section.place(), "'" + section.word() + "' " + otherwise);
    }
  }
}
