package dev.langbox.swing.demo;

import java.nio.file.Path;
import java.util.Optional;

/** The questions that the demo asks. */
interface Dialogs {
  /** What to do with unsaved changes. */
  enum Answer {
    SAVE,
    DISCARD,
    CANCEL
  }

  Answer askToSave(String name);

  boolean confirm(String question);

  Optional<Path> chooseFileToOpen();

  Optional<Path> chooseFileToSave();

  void report(String problem);
}
