package dev.langbox.generator.build;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Source;
import dev.langbox.dsl.check.Composer;
import dev.langbox.dsl.model.Model;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A project's {@code .compose} files, and those that its dependencies carry. */
public final class ComposeFiles {
  private final List<Source> sources = new ArrayList<>();
  private final PackedSources imports;

  /**
   * Reads the files below some folders.
   *
   * @param classPath the jars and folders in which to look for imports
   * @throws ComposeException for each file that does not decode
   */
  public ComposeFiles(List<Path> folders, List<Path> classPath)
      throws IOException, ComposeException {
    this(folders, ImportPath.of(classPath));
  }

  /** Reads the files below some folders, for a project whose dependencies may not be built yet. */
  public ComposeFiles(List<Path> folders, ImportPath importPath)
      throws IOException, ComposeException {
    for (Path folder : folders) {
      sources.addAll(SourceTree.read(folder, "").values());
    }
    imports = new PackedSources(importPath);
  }

  /** Returns the model of the project's own files. */
  public Model model() throws IOException, ComposeException {
    return compose(sources);
  }

  /** Returns the model of a package of the dependencies, which is empty if they have none such. */
  public Model modelOf(String packageName) throws IOException, ComposeException {
    try {
      return compose(imports.sourcesOf(packageName));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Model compose(List<Source> files) throws IOException, ComposeException {
    try {
      return Composer.compose(files, imports);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
