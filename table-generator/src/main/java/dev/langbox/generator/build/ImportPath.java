package dev.langbox.generator.build;

import java.nio.file.Path;
import java.util.List;

/**
 * Where to look for what a project imports.
 *
 * @param composeFolders the source folders of other modules, whose files are not packed yet
 * @param classPath jars and folders that hold packed files; they are searched second
 */
public record ImportPath(List<Path> composeFolders, List<Path> classPath) {
  /** Copies the lists. */
  public ImportPath {
    composeFolders = List.copyOf(composeFolders);
    classPath = List.copyOf(classPath);
  }

  /** Returns the path of a project whose dependencies are all built. */
  public static ImportPath of(List<Path> classPath) {
    return new ImportPath(List.of(), classPath);
  }
}
