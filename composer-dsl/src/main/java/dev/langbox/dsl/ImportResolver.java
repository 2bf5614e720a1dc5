package dev.langbox.dsl;

import dev.langbox.dsl.model.Source;
import java.util.List;

/** Finds the {@code .compose} files of packages outside the build. */
@FunctionalInterface
public interface ImportResolver {
  /** Finds nothing. */
  ImportResolver NONE = packageName -> List.of();

  /** Returns a package's files, or none if it is unknown. A build asks at most once for each. */
  List<Source> sourcesOf(String packageName);
}
