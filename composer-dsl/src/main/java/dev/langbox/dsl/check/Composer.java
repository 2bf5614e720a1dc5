package dev.langbox.dsl.check;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.ImportResolver;
import dev.langbox.dsl.Source;
import dev.langbox.dsl.model.Model;
import dev.langbox.dsl.syntax.FileParser;
import dev.langbox.dsl.syntax.Problems;
import java.util.List;
import java.util.Objects;

/** Reads and checks {@code .compose} files. */
public final class Composer {
  private Composer() {}

  /**
   * Returns the model of one build.
   *
   * @param sources the build's own files, in any order
   * @param imports where to look for imported grammars that are not among them
   * @throws ComposeException with every mistake found
   */
  public static Model compose(List<Source> sources, ImportResolver imports)
      throws ComposeException {
    Objects.requireNonNull(imports, "imports");
    Problems problems = new Problems();
    Model model = Linker.link(sources, imports, problems);
    if (!problems.all().isEmpty()) {
      throw new ComposeException(problems.all());
    }
    return model;
  }

  /** Returns the package that a source declares, or the empty name if that cannot be read. */
  public static String packageOf(Source source) {
    return FileParser.parse(source, new Problems()).packageName();
  }
}
