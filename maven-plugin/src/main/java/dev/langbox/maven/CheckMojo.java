package dev.langbox.maven;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.generator.build.UsageException;
import dev.langbox.generator.workbench.Subject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.util.DirectoryScanner;

/** Fails the build if a composed file has a syntax error, or a tie between boxes. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.PROCESS_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven fills the fields.
public final class CheckMojo extends ReadingMojo {
  /** A file in the wrong language has an error on every line, and would bury the others. */
  private static final int MAX_SHOWN_PER_FILE = 20;

  private static final List<String> COMPANIONS = List.of("**/*.langbox", "**/*.langbox.bak");

  /** The folder that the patterns start from. */
  @Parameter(property = "langbox.checkDirectory", defaultValue = "src")
  private File checkDirectory;

  /** Ant-style patterns for the files to check. */
  @Parameter(property = "langbox.includes")
  private List<String> includes = List.of();

  /** Ant-style patterns for files to leave out. */
  @Parameter(property = "langbox.excludes")
  private List<String> excludes = List.of();

  /** Checks nothing. */
  @Parameter(property = "langbox.skipCheck", defaultValue = "false")
  private boolean skipCheck;

  @Override
  void run() throws IOException, ComposeException, UsageException, MojoFailureException {
    if (skipCheck) {
      getLog().info("Skipping the check");
      return;
    }
    if (includes.isEmpty()) {
      throw new UsageException(
          "Say which files to check with <includes>, or as in -Dlangbox.includes=**/*.report");
    }
    List<Path> files = scan();
    if (files.isEmpty()) {
      warnOfNoFiles("No file below " + checkDirectory + " matches " + String.join(", ", includes));
      return;
    }
    Subject subject = subject();
    int errors = 0;
    int faulty = 0;
    for (Path file : files) {
      int found = check(subject, file);
      errors += found;
      faulty += found > 0 ? 1 : 0;
    }
    String all = counted(files.size(), "composed file");
    if (errors > 0) {
      throw new MojoFailureException(
          counted(errors, "error") + " in " + faulty + " of " + all + ", shown above");
    }
    getLog().info("No errors in " + all);
  }

  private List<Path> scan() {
    if (!checkDirectory.isDirectory()) {
      return List.of();
    }
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(checkDirectory);
    scanner.setIncludes(includes.toArray(String[]::new));
    scanner.setExcludes(
        Stream.concat(excludes.stream(), COMPANIONS.stream()).toArray(String[]::new));
    scanner.addDefaultExcludes();
    scanner.scan();
    return Stream.of(scanner.getIncludedFiles())
        .sorted()
        .map(checkDirectory.toPath()::resolve)
        .toList();
  }

  /** Logs a file's errors, and counts them. */
  private int check(Subject subject, Path file) throws UsageException {
    List<Diagnostic> errors;
    try {
      errors = subject.check(readComposed(file), getLog()::warn);
    } catch (IOException e) {
      getLog().error(describe(e));
      return 1;
    }
    int shown = Math.min(errors.size(), MAX_SHOWN_PER_FILE);
    logErrors(Diagnostic.render(errors.subList(0, shown)));
    if (shown < errors.size()) {
      getLog().error(file + " has " + (errors.size() - shown) + " more");
    }
    return errors.size();
  }
}
