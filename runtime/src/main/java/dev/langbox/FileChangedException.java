package dev.langbox;

import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A save wrote nothing, because another program has changed, made or deleted the text or its
 * companion. To go on, {@link SourceFile#read} the file again, save it {@link SourceFile#at}
 * another path, or save it {@link SourceFile#overwriting} the change.
 */
public final class FileChangedException extends FileSystemException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable List<Path> paths;

  FileChangedException(Path text, List<Path> paths) {
    super(
        text.toString(),
        null,
        paths.stream()
            .map(path -> String.valueOf(path.getFileName()))
            .collect(
                Collectors.joining(" and ", "not saved, as another program has changed ", "")));
    this.paths = List.copyOf(paths);
  }

  /** Returns what has changed: the text's path, the companion's, or both in that order. */
  public List<Path> paths() {
    return paths == null ? List.of() : paths;
  }
}
