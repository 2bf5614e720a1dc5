package dev.langbox.evaluation;

import dev.langbox.Policy;
import dev.langbox.grammars.JavaSqlEditor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Replays a file of trials, and writes one result for each. */
@Command(
    name = "replay",
    description = "Types the JavaSql trials of a file into the generated editor.")
@SuppressWarnings("NullAway.Init")
final class ReplayCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", description = "The trials; bases.jsonl lies beside them.")
  private Path trials;

  @Parameters(index = "1", description = "Where to write the results.")
  private Path results;

  @Option(names = "--paper", description = "Use the paper's policy, not the standard one.")
  private boolean paper;

  @Override
  public Integer call() throws IOException {
    Map<String, String> bases = new HashMap<>();
    JsonLines.read(trials.resolveSibling("bases.jsonl"), Trial.Base.class)
        .forEach(base -> bases.put(base.name(), base.text()));
    Policy policy = paper ? Policy.paper() : Policy.standard();
    List<Result> rows = new ArrayList<>();
    for (Trial trial : JsonLines.read(trials, Trial.class)) {
      String base = bases.get(trial.base());
      if (base == null) {
        throw new IOException(
            trials + ": trial " + trial.id() + " needs the unknown base " + trial.base());
      }
      if (trial.composition().equals("JavaSql")) {
        rows.add(Result.of(trial, text -> JavaSqlEditor.open(text, policy), base));
      }
    }
    JsonLines.write(results, rows);
    spec.commandLine().getOut().println("Replayed " + rows.size() + " trials into " + results);
    return 0;
  }
}
