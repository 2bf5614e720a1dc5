package dev.langbox.evaluation.support;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Spreads jobs over threads, and reports progress. Results keep the order of the inputs.
 *
 * @param log receives progress and warnings
 */
public record Workers(int threads, PrintWriter log) {
  private static final Duration REPORT_INTERVAL = Duration.ofSeconds(5);

  /** Work on one input. */
  @FunctionalInterface
  public interface Job<T, R> {
    R run(T input) throws IOException;
  }

  /** Runs the job on each input. The first exception stops the rest. */
  public <T, R> List<R> map(String title, List<T> inputs, Job<T, R> job) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<R>> pending = new ArrayList<>();
      inputs.forEach(input -> pending.add(pool.submit(() -> job.run(input))));
      List<R> results = new ArrayList<>();
      long reported = System.nanoTime();
      for (Future<R> result : pending) {
        results.add(result.get());
        if (System.nanoTime() - reported > REPORT_INTERVAL.toNanos()) {
          report(title, results.size(), inputs.size());
          reported = System.nanoTime();
        }
      }
      report(title, results.size(), inputs.size());
      return results;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw new IllegalStateException(title + " failed", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException(title + " was interrupted");
    } finally {
      pool.shutdownNow();
    }
  }

  /** Tells the user of something that does not stop the command. */
  public void warn(String message) {
    log.print("warning: " + message + "\n");
    log.flush();
  }

  private void report(String title, int done, int total) {
    log.print(title + ": " + done + "/" + total + "\n");
    log.flush();
  }
}
