package dev.langbox.generator.build;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.dsl.Source;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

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
    for (Map.Entry<String, Path> file : findSources(root).entrySet()) {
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

  /** Returns the {@code .compose} files, as {@link #find} does. */
  public static Map<String, Path> findSources(Path root) throws IOException {
    return find(root, ".compose");
  }

  /**
   * Returns the files with an extension in any case, at any depth, sorted by their path from the
   * root.
   */
  public static Map<String, Path> find(Path root, String extension) throws IOException {
    Map<String, Path> found = new TreeMap<>();
    if (Files.isDirectory(root)) {
      Files.walkFileTree(
          root,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
              return isHidden(folder) && !folder.equals(root)
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              String path =
                  root.relativize(file)
                      .toString()
                      .replace(root.getFileSystem().getSeparator(), "/");
              if (attributes.isRegularFile()
                  && !isHidden(file)
                  && path.toLowerCase(Locale.ROOT).endsWith(extension)) {
                found.put(path, file);
              }
              return FileVisitResult.CONTINUE;
            }
          });
    }
    return found;
  }

  /**
   * Editors and macOS leave hidden copies and companions of a file that have the same extension.
   */
  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }
}
