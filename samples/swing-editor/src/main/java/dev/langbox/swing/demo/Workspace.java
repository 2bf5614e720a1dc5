package dev.langbox.swing.demo;

import dev.langbox.FileChangedException;
import dev.langbox.Policy;
import dev.langbox.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;

/** Opens, saves and replaces the text, and never drops unsaved changes without asking. */
final class Workspace {
  private final Dialogs dialogs;
  private final Executor background;
  private final Executor foreground;
  private final Runnable onChange;
  private OpenText text;
  private boolean isBusy;

  /** Texts are parsed in the background, since a large one takes seconds. */
  Workspace(
      OpenText text, Dialogs dialogs, Executor background, Executor foreground, Runnable onChange) {
    this.text = text;
    this.dialogs = dialogs;
    this.background = background;
    this.foreground = foreground;
    this.onChange = onChange;
  }

  OpenText text() {
    return text;
  }

  /** Whether another text is on its way, so that edits of this one would be lost. */
  boolean isBusy() {
    return isBusy;
  }

  void startNew() {
    OpenText old = text;
    if (!isBusy && mayClose()) {
      replace(() -> OpenText.untitled("", old.composition(), old.policy()));
    }
  }

  void open() {
    OpenText old = text;
    Optional<Path> chosen = isBusy ? Optional.empty() : dialogs.chooseFileToOpen();
    if (chosen.isPresent() && mayClose()) {
      Path path = chosen.get();
      replace(() -> OpenText.read(path, old.composition().orOneFor(path), old.policy()));
    }
  }

  /** An untouched example gives way to the new composition's. Any other text stays. */
  void switchTo(Sample composition, Policy policy) {
    OpenText old = text;
    if (isBusy || (composition.equals(old.composition()) && policy == old.policy())) {
      return;
    }
    String content = old.model().snapshot().text();
    if (old.file() == null && !old.isModified()) {
      replace(() -> OpenText.example(composition, policy));
    } else if (dialogs.confirm(
        "The text stays, but its boxes are found afresh and nothing can be undone. Go on?")) {
      replace(() -> old.reopened(content, composition, policy));
    } else {
      onChange.run();
    }
  }

  boolean save() {
    SourceFile file = text.file();
    return file == null ? saveAs() : saveTo(file);
  }

  boolean saveAs() {
    return dialogs
        .chooseFileToSave()
        .map(text::fileAt)
        .filter(
            file ->
                !Files.exists(file.path()) || dialogs.confirm(file.path() + " exists. Replace it?"))
        .map(this::saveTo)
        .orElse(false);
  }

  private boolean saveTo(SourceFile file) {
    try {
      text = text.savedTo(file);
    } catch (FileChangedException e) {
      return resolve(file, e);
    } catch (IOException e) {
      dialogs.report(String.valueOf(e.getMessage()));
      return false;
    }
    onChange.run();
    return true;
  }

  /** Returns whether the text was saved. */
  private boolean resolve(SourceFile file, FileChangedException change) {
    OpenText old = text;
    // Taken before the question, so that the answer does not cover a change made while it is open.
    SourceFile overwriting = file.overwriting();
    return switch (dialogs.askAboutChange(String.valueOf(change.getMessage()))) {
      case SAVE_AS -> saveAs();
      case OVERWRITE -> saveTo(overwriting);
      case RELOAD -> {
        if (!isBusy) {
          replace(() -> OpenText.read(file.path(), old.composition(), old.policy()));
        }
        yield false;
      }
      case CANCEL -> false;
    };
  }

  boolean mayClose() {
    return !text.isModified()
        || switch (dialogs.askToSave(text.name())) {
          case SAVE -> save();
          case DISCARD -> true;
          case CANCEL -> false;
        };
  }

  void reportWarning() {
    Optional.ofNullable(text.warning()).ifPresent(dialogs::report);
  }

  private void replace(Callable<OpenText> next) {
    isBusy = true;
    onChange.run();
    background.execute(
        () -> {
          try {
            OpenText ready = next.call();
            foreground.execute(() -> finish(ready, this::reportWarning));
          } catch (Exception | OutOfMemoryError e) {
            String problem =
                e instanceof IOException ? String.valueOf(e.getMessage()) : e.toString();
            foreground.execute(() -> finish(text, () -> dialogs.report(problem)));
          }
        });
  }

  private void finish(OpenText result, Runnable report) {
    text = result;
    isBusy = false;
    onChange.run();
    report.run();
  }
}
