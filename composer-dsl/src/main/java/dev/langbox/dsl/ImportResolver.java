package dev.langbox.dsl;

import java.util.List;

/** Finds the {@code .compose} files of packages outside the build. */
@FunctionalInterface
public interface ImportResolver {
  /** Finds nothing. */
  ImportResolver NONE = packageName -> List.of();

  /**
   * Finds a package. A build asks at most once for each. An unchecked exception, such as an {@link
   * java.io.UncheckedIOException}, ends the build and reaches its caller.
   *
   * @param packageName a name such as {@code dev.langbox.grammars}
   * @return all the package's files, or none if it is unknown
   * @throws ComposeException if a file cannot be decoded; the build reports that among its mistakes
   */
  List<Source> sourcesOf(String packageName) throws ComposeException;
}
