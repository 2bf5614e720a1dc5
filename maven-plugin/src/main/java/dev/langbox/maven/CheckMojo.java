package dev.langbox.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.generator.build.UsageException;
import dev.langbox.generator.workbench.Catalog;
import dev.langbox.generator.workbench.Findings;
import dev.langbox.maven.FileChecks.Result;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.util.DirectoryScanner;
import org.jspecify.annotations.Nullable;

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

  /** Where to write the errors as SARIF 2.1.0, for code review tools. The default is nowhere. */
  @Parameter(property = "langbox.sarifFile")
  private @Nullable File sarifFile;

  /** How many files to check at once. The default is one for each core. */
  @Parameter(property = "langbox.threads")
  private int threads = Runtime.getRuntime().availableProcessors();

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
    if (threads < 1) {
      throw new UsageException("langbox.threads must be at least 1, and is " + threads);
    }
    List<Path> files = scan();
    if (files.isEmpty()) {
      warnOfNoFiles("No file below " + checkDirectory + " matches " + String.join(", ", includes));
      writeSarif(List.of());
      return;
    }
    SourceReader reader = reader();
    Catalog.Opener opener = opener();
    List<Result> results =
        FileChecks.run(files, file -> Findings.of(opener, reader.read(file)), threads);
    results.forEach(this::log);
    getLog().info(CheckSummary.of(results));
    writeSarif(results);

    int errors = results.stream().mapToInt(Result::errorCount).sum();
    long faulty = results.stream().filter(result -> result.errorCount() > 0).count();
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

  private void log(Result result) {
    if (result.failure() != null) {
      getLog().error(result.failure());
    }
    result.findings().warnings().forEach(getLog()::warn);
    List<Diagnostic> errors = result.findings().diagnostics();
    int shown = Math.min(errors.size(), MAX_SHOWN_PER_FILE);
    logErrors(Diagnostic.render(errors.subList(0, shown)));
    if (shown < errors.size()) {
      getLog().error(result.file() + " has " + (errors.size() - shown) + " more");
    }
  }

  private void writeSarif(List<Result> results) throws IOException {
    if (sarifFile != null) {
      Path target = sarifFile.toPath().toAbsolutePath();
      Files.createDirectories(Objects.requireNonNullElse(target.getParent(), target));
      Path root = Path.of(session.getExecutionRootDirectory());
      Files.write(target, Sarif.write(results, root, plugin.getVersion()).getBytes(UTF_8));
    }
  }
}
