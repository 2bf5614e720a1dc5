package dev.langbox.evaluation;

import dev.langbox.Heuristic;
import dev.langbox.evaluation.replay.Outcome;
import dev.langbox.evaluation.replay.Tally;
import dev.langbox.evaluation.replay.Trial;
import dev.langbox.evaluation.support.Table;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Repeats the paper's experiment, and prints its tables. */
@Command(
    name = "tables",
    description =
        "Replays trials under all heuristics and under each alone, and prints the paper's tables as Markdown.")
final class TablesCommand extends TrialsCommand {
  @Option(
      names = "--policy",
      paramLabel = "NAME",
      description = "paper-limited (the default), or paper: with no limit on old tokens.")
  private PolicyName policy = PolicyName.PAPER_LIMITED;

  @Override
  public Integer call() throws IOException {
    require(policy != PolicyName.STANDARD, "the standard policy has no heuristics; use replay");
    List<Trial> trials = trials();
    Map<String, Tally> runs = new LinkedHashMap<>();
    runs.put("All", run("All", trials));
    for (Heuristic heuristic : Heuristic.values()) {
      String name =
          heuristic.name().charAt(0)
              + heuristic.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
      runs.put(name, run(name, trials, heuristic));
    }
    section("Table 1: acceptable outcomes by composition", acceptable(runs));
    section("Table 2: outcomes by heuristic", outcomes("Heuristic", runs));
    runs.forEach(
        (name, run) ->
            section(
                "Appendix: " + name.toLowerCase(Locale.ROOT),
                outcomes("Composition", run.byComposition())));
    section("Exact boxes, and the time " + mode().step(), times(runs));
    return 0;
  }

  private Tally run(String name, List<Trial> trials, Heuristic... heuristics) throws IOException {
    return new Tally(replay(policy.with(heuristics)).run(name, trials, workers()));
  }

  private void section(String title, Table table) {
    print("### " + title + "\n\n" + table + "\n");
  }

  private static Table acceptable(Map<String, Tally> runs) {
    Map<String, Tally> columns = runs.values().iterator().next().byComposition();
    Table table = new Table("Heuristic", List.copyOf(columns.keySet()));
    table.add(
        "Trials",
        columns.values().stream().map(tally -> Table.count(tally.results().size())).toList());
    runs.forEach(
        (name, run) ->
            table.add(
                name,
                run.byComposition().values().stream()
                    .map(tally -> Table.percent(tally.acceptable()))
                    .toList()));
    return table;
  }

  private static Table outcomes(String corner, Map<String, Tally> rows) {
    List<Outcome> columns = List.of(Outcome.values());
    Table table = new Table(corner, columns.stream().map(Outcome::heading).toList());
    rows.forEach(
        (name, tally) ->
            table.add(
                name,
                columns.stream().map(outcome -> Table.percent(tally.share(outcome))).toList()));
    return table;
  }

  private static Table times(Map<String, Tally> runs) {
    Table table = new Table("Heuristic", List.of("Exact", "Mean", "Slowest trial's mean"));
    runs.forEach(
        (name, run) ->
            table.add(
                name,
                List.of(
                    Table.percent(run.exact()), Tally.millis(run.meanMillis()), run.slowest())));
    return table;
  }
}
