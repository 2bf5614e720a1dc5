package dev.langbox.evaluation.habits;

import dev.langbox.evaluation.replay.Trial;
import dev.langbox.evaluation.replay.TrialFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The three files of trials, which differ in what is typed. */
public enum TrialSet {
  /** A fragment, with at most blanks after it. */
  PAPER,
  /** A whole line: a fragment, and the outer code round it. */
  LINE,
  /** Outer code alone, all of it in {@code before}. */
  PLAIN;

  String fileName() {
    return name().toLowerCase(Locale.ROOT) + ".jsonl";
  }

  /** Reads this set's file, and rejects a trial that its habits would not type in full. */
  public List<Trial> read(Path folder) throws IOException {
    Path file = folder.resolve(fileName());
    List<Trial> trials = TrialFiles.read(file);
    for (Trial trial : trials) {
      String place = file + ": trial " + trial.id();
      if (this == PLAIN) {
        if (trial.before().isBlank() || !trial.keys().equals(trial.before())) {
          throw new IOException(place + " must have code in before, and no fragment or after");
        }
      } else if (trial.fragment().isBlank()) {
        throw new IOException(place + " has no fragment");
      } else if (this == PAPER && !trial.after().isBlank()) {
        throw new IOException(
            place + " has code after its fragment; move it to " + LINE.fileName());
      }
    }
    return trials;
  }
}
