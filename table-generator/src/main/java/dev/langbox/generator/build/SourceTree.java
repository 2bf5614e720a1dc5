package dev.langbox.generator.build;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.model.Diagnostic;
import dev.langbox.dsl.model.Source;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads the {@code .compose} files of a folder, on disk or in a jar. */
public final class SourceTree {
  private SourceTree() {}

  /**
   * Returns the files at any depth, sorted by their path from the root, which has {@code /} between
   * folders. A root that does not exist has none.
   *
   * @param namePrefix what diagnostics show before a file's own path
   * @throws ComposeException for each file that does not decode
   */
  static Map<String, Source> read(Path root, String namePrefix)
      throws IOException, ComposeException {
    Map<String, Source> sources = new TreeMap<>();
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Map.Entry<String, Path> file : find(root, ".compose").entrySet()) {
      byte[] bytes = Files.readAllBytes(file.getValue());
      try {
        sources.put(file.getKey(), SourceDecoder.decode(namePrefix + file.getValue(), bytes));
      } catch (ComposeException e) {
        diagnostics.addAll(e.diagnostics());
      }
    }
    if (!diagnostics.isEmpty()) {
      throw new ComposeException(diagnostics);
    }
    return sources;
  }

  /**
   * Returns the files with an extension in any case, at any depth, sorted by their path from the
   * root.
   */
  public static Map<String, Path> find(Path root, String extension) throws IOException {
    Map<String, Path> found = new TreeMap<>();
    if (Files.isDirectory(root)) {
      String separator = root.getFileSystem().getSeparator();
      try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
        files
            .filter(file -> isSource(file, extension))
            .forEach(
                file -> found.put(root.relativize(file).toString().replace(separator, "/"), file));
      }
    }
    return found;
  }

  /** Editors and macOS leave hidden companions of a file that have the same extension. */
  private static boolean isSource(Path file, String extension) {
    String name = String.valueOf(file.getFileName());
    return name.toLowerCase(Locale.ROOT).endsWith(extension)
        && !name.startsWith(".")
        && Files.isRegularFile(file);
  }
}
