package dev.langbox.maven;

import dev.langbox.Snapshot;
import dev.langbox.SourceFile;
import dev.langbox.dsl.ComposeException;
import dev.langbox.generator.build.UsageException;
import dev.langbox.generator.workbench.Outline;
import dev.langbox.generator.workbench.Subject;
import java.io.File;
import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Prints a file's tree, boxes and errors. It needs no generated code. */
@Mojo(name = "parse", threadSafe = true)
public final class ParseMojo extends ReadingMojo {
  /** The file to parse. */
  @Parameter(property = "langbox.file")
  private @Nullable File file;

  /** Whether to list every token first, with the modes that the lexer was in. */
  @Parameter(property = "langbox.tokens", defaultValue = "false")
  private boolean tokens;

  @Override
  void run() throws IOException, ComposeException, UsageException {
    if (file == null) {
      throw new UsageException("Name the file to parse with -Dlangbox.file=PATH");
    }
    if (!file.isFile()) {
      throw new UsageException("There is no file " + file);
    }
    SourceFile text;
    try {
      text = reader().read(file.toPath());
    } catch (IOException e) {
      throw new UsageException(describe(e));
    }
    Subject subject = subject();
    Snapshot<?> snapshot = subject.read(text, getLog()::warn);
    // Not through the log, so that `mvn -q` prints just this.
    if (tokens) {
      subject.tokens(snapshot).forEach(System.out::println);
    }
    new Outline(snapshot).explained().forEach(System.out::println);
  }
}
