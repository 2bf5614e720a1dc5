package dev.langbox.maven;

import dev.langbox.generator.workbench.Findings;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Checks files on several threads. The results do not depend on how many. */
final class FileChecks {
  private static final Findings NOTHING = new Findings(List.of(), Map.of(), List.of());

  private FileChecks() {}

  /** Reads and checks one file. */
  interface Check {
    Findings of(Path file) throws IOException;
  }

  /**
   * What came of one file.
   *
   * @param failure why it could not be read, and then it has no findings
   */
  record Result(Path file, Findings findings, @Nullable String failure) {
    int errorCount() {
      return failure == null ? findings.problems().size() : 1;
    }
  }

  /** Returns the results in the order of the files. */
  static List<Result> run(List<Path> files, Check check, int threads) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<Result>> started =
          files.stream().map(file -> pool.submit(() -> resultOf(file, check))).toList();
      List<Result> results = new ArrayList<>();
      for (int i = 0; i < files.size(); i++) {
        results.add(await(started.get(i), files.get(i)));
      }
      return results;
    } finally {
      pool.shutdownNow();
    }
  }

  private static Result resultOf(Path file, Check check) {
    try {
      return new Result(file, check.of(file), null);
    } catch (IOException e) {
      return new Result(file, NOTHING, ReadingMojo.describe(e));
    }
  }

  private static Result await(Future<Result> result, Path file) throws InterruptedIOException {
    try {
      return result.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException("Langbox failed on " + file, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the check was interrupted at " + file);
    }
  }
}
