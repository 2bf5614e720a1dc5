package dev.langbox.evaluation;

import dev.langbox.evaluation.support.Workers;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * What all commands share: threads, sampling, the output streams, and the rejection of bad options.
 */
@SuppressWarnings("NullAway.Init")
abstract class BaseCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads work. Default: one a core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "Only a random N of the chosen trials, or of each language's files.")
  private int sample = Integer.MAX_VALUE;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides all that is random. Default: 1.")
  private long seed = 1;

  final int sample() {
    require(sample > 0, "--sample must be at least 1");
    return sample;
  }

  final long seed() {
    return seed;
  }

  final Workers workers() {
    require(threads > 0, "--threads must be at least 1");
    return new Workers(threads, spec.commandLine().getErr());
  }

  final void print(String text) {
    spec.commandLine().getOut().print(text);
    spec.commandLine().getOut().flush();
  }

  /** Says why a measurement is not good enough, and returns the exit status for that. */
  final int fail(String reason) {
    spec.commandLine().getErr().print("failed: " + reason + "\n");
    spec.commandLine().getErr().flush();
    return ExitStatus.FALLS_SHORT;
  }

  final void requirePercentage(double value, String option) {
    require(value >= 0 && value <= 100, option + " must be from 0 to 100");
  }

  final void require(boolean condition, String complaint) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), complaint);
    }
  }
}
