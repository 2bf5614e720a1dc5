package dev.langbox.evaluation;

import dev.langbox.Heuristic;
import dev.langbox.evaluation.replay.Drawing;
import dev.langbox.evaluation.replay.Outcome;
import dev.langbox.evaluation.replay.Replay;
import dev.langbox.evaluation.replay.Result;
import dev.langbox.evaluation.replay.Tally;
import dev.langbox.evaluation.replay.Trial;
import dev.langbox.evaluation.support.JsonLines;
import dev.langbox.evaluation.support.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Replays trials under one policy. */
@Command(name = "replay", description = "Replays trials, and prints their outcomes by composition.")
final class ReplayCommand extends TrialsCommand {
  @Option(
      names = "--policy",
      paramLabel = "NAME",
      description =
          "standard (the default), paper, or paper-limited: the paper's with the limit on old tokens.")
  private PolicyName policy = PolicyName.STANDARD;

  @Option(
      names = "--heuristics",
      split = ",",
      paramLabel = "NAME",
      description = "For the paper's policies: any of parse-tree, stack and line. Default: all.")
  private List<Heuristic> heuristics = new ArrayList<>();

  @Option(
      names = "--results",
      paramLabel = "FILE",
      description = "Writes a JSON line for each trial.")
  private @Nullable Path results;

  @Option(
      names = "--failures",
      description =
          "Draws each trial that ends neither valid nor with one box round just its fragment.")
  private boolean failures;

  @Option(
      names = "--min-acceptable",
      paramLabel = "PERCENT",
      description = "Exits with 1 if a smaller share is acceptable.")
  private double minAcceptable;

  @Option(names = "--warm-up", description = "Replays the trials once before they are timed.")
  private boolean warmUp;

  @Override
  public Integer call() throws IOException {
    requirePercentage(minAcceptable, "--min-acceptable");
    require(
        policy != PolicyName.STANDARD || heuristics.isEmpty(),
        "--heuristics needs --policy paper or paper-limited");
    Replay replay = replay(policy.with(heuristics.toArray(Heuristic[]::new)));
    List<Trial> trials = trials();
    if (warmUp) {
      replay.run("Warming up", trials, workers());
    }
    Tally tally = new Tally(replay.run("Replaying", trials, workers()));
    if (failures) {
      tally.results().stream()
          .filter(ReplayCommand::isFailure)
          .forEach(result -> print(Drawing.of(result) + "\n"));
    }
    print(table(tally) + "\n");
    print(
        "Time "
            + mode().step()
            + ": mean "
            + Tally.millis(tally.meanMillis())
            + ", slowest trial's mean "
            + tally.slowest()
            + "\n");
    print(
        String.format(
            Locale.ROOT, "Flicker: %.2f boxes go again for each 1,000 steps\n", tally.flicker()));
    if (results != null) {
      JsonLines.write(results, tally.results().stream().map(Result::fields).toList());
    }
    return tally.acceptable() >= minAcceptable
        ? 0
        : fail(
            String.format(
                Locale.ROOT, "%.2f%% acceptable is below %s%%", tally.acceptable(), minAcceptable));
  }

  /** A trial with no fragment types outer code alone, so even a complete box would be wrong. */
  private static boolean isFailure(Result result) {
    return result.outcome() != Outcome.VALID
        && (result.outcome() != Outcome.COMPLETE || result.trial().fragment().isEmpty());
  }

  private static Table table(Tally overall) {
    List<String> headings = new ArrayList<>(List.of("trials", "acceptable", "exact"));
    Arrays.stream(Outcome.values()).map(Outcome::label).forEach(headings::add);
    Table table = new Table("composition", headings);
    overall
        .byComposition()
        .forEach(
            (name, tally) -> {
              List<String> cells = new ArrayList<>();
              cells.add(Table.count(tally.results().size()));
              cells.add(Table.percent(tally.acceptable()));
              cells.add(Table.percent(tally.exact()));
              Arrays.stream(Outcome.values())
                  .forEach(outcome -> cells.add(Table.percent(tally.share(outcome))));
              table.add(name, cells);
            });
    return table;
  }
}
