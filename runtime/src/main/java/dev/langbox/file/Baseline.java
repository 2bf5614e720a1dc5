package dev.langbox.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a text and its companion held when this program last read or wrote them. Anything else found
 * there is another program's change. A source file shares its baseline with those that its saves
 * return, so a save through any of them is never taken for such a change.
 */
public final class Baseline {
  /**
   * Held from a save's comparison to its last rename. It is one lock for all baselines, since two
   * of them may be about one file.
   */
  private static final Object COMMIT = new Object();

  private final Map<Path, Stamp> known = new HashMap<>();

  public Baseline(List<Stamp> stamps) {
    stamps.forEach(this::remember);
  }

  /** Returns those of some files that are no longer as they were. */
  public List<Path> changedAmong(List<Path> files) {
    synchronized (COMMIT) {
      return changedAmong(files, List.of());
    }
  }

  private List<Path> changedAmong(List<Path> files, Collection<Stamp> harmless) {
    return files.stream()
        .map(Stamp::read)
        .filter(now -> !now.equals(known.get(now.path())) && !harmless.contains(now))
        .map(Stamp::path)
        .toList();
  }

  /**
   * Commits a replacement, unless that would destroy another program's change.
   *
   * @param outcome what the text, the companion or both hold after the replacement
   * @param expendable other contents that the caller is willing to replace
   * @return the files that have changed; if there are any, nothing was done
   */
  public List<Path> commit(Replacement replacement, List<Stamp> outcome, List<Stamp> expendable)
      throws IOException {
    List<Stamp> harmless = new ArrayList<>(expendable);
    harmless.addAll(outcome);
    synchronized (COMMIT) {
      List<Path> changed = changedAmong(outcome.stream().map(Stamp::path).toList(), harmless);
      if (changed.isEmpty()) {
        try {
          replacement.commit();
        } finally {
          // After a failure halfway, the next attempt must know the half that is this program's.
          outcome.stream()
              .filter(stamp -> replacement.hasChanged(stamp.path()))
              .forEach(this::remember);
        }
        outcome.forEach(this::remember);
      }
      return changed;
    }
  }

  private void remember(Stamp stamp) {
    known.put(stamp.path(), stamp);
  }
}
