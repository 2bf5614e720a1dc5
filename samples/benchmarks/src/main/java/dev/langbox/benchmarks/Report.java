package dev.langbox.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs everything, one at a time, and prints Markdown tables. */
final class Report {
  private static final int ROUNDS = 3;
  private static final List<String> SIZES =
      List.of(Workload.SMALL, Workload.MEDIUM, Workload.LARGE);
  private static final List<String> HARD =
      List.of(Workload.LARGE, Workload.BOXES, Workload.ERRORS, Workload.IN_A_BOX);

  private final Map<String, Times> own = new HashMap<>();
  private final Map<String, Times> treeSitter = new HashMap<>();
  private final Map<String, Times> lezer = new HashMap<>();

  private Report() {}

  /** Takes the folder that {@code run.sh} has filled. */
  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of(arguments[0]);
    System.setProperty(Workload.FOLDER, folder.toString());
    Report report = new Report();
    System.err.println(
        "Measuring, for about 20 minutes; JMH's log is " + folder.resolve("jmh.log"));
    for (int round = 0; round < ROUNDS; round++) {
      report.measure(folder);
    }
    report.printParses();
    report.printKeystrokes();
    Footprint.print(folder);
    Scaling.print();
  }

  private void measure(Path folder) throws Exception {
    for (String size : SIZES) {
      Workload work = Workload.named(size);
      treeSitter.merge(
          size,
          Peer.measure(List.of(folder.resolve("tree-sitter").toString()), work, folder),
          Times::best);
      lezer.merge(
          size,
          Peer.measure(List.of("node", folder.resolve("lezer.mjs").toString()), work, folder),
          Times::best);
    }
    List<String> jvm = new ArrayList<>(ParseBenchmark.JVM_OPTIONS);
    // In a virtual machine, the first touch of a page can cost more than the parse that fills it.
    jvm.addAll(
        List.of("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch", "-D" + Workload.FOLDER + "=" + folder));
    Options options =
        new OptionsBuilder()
            .forks(1)
            .warmupIterations(8)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(5)
            .measurementTime(TimeValue.seconds(1))
            .timeUnit(TimeUnit.NANOSECONDS)
            .jvmArgs(jvm.toArray(String[]::new))
            .shouldFailOnError(true)
            .output(folder.resolve("jmh.log").toString())
            .build();
    for (RunResult run : new Runner(options).run()) {
      own.merge(
          run.getPrimaryResult().getLabel() + run.getParams().getParam("workload"),
          Times.of(run.getPrimaryResult().getStatistics()),
          Times::best);
    }
  }

  private Times own(String benchmark, String workload) {
    return Objects.requireNonNull(own.get(benchmark + workload));
  }

  private void printParses() throws IOException {
    Markdown.head(
        "full parse, MB/s",
        "Langbox",
        "lexing alone",
        "tree-sitter",
        "Lezer",
        "javac",
        "÷ tree-sitter",
        "÷ javac");
    for (String size : SIZES) {
      double scale = Workload.named(size).text().length() * 1e3;
      double langbox = scale / own("langbox", size).mean();
      double sitter = scale / Objects.requireNonNull(treeSitter.get(size)).mean();
      double javac = scale / own("javac", size).mean();
      Markdown.row(
          "%s | %.0f | %.0f | %.0f | %.0f | %.0f | %.1f | %.2f",
          size,
          langbox,
          scale / own("lexing", size).mean(),
          sitter,
          scale / Objects.requireNonNull(lezer.get(size)).mean(),
          javac,
          langbox / sitter,
          langbox / javac);
    }
  }

  private void printKeystrokes() {
    Markdown.head(
        "keystroke, µs: median, p99", "Langbox", "tree-sitter", "Lezer", "faster peer ÷ Langbox");
    for (String size : SIZES) {
      double median = own("keystroke", size).median();
      double p99 = own("keystroke", size).p99();
      Times first = Objects.requireNonNull(treeSitter.get(size));
      Times second = Objects.requireNonNull(lezer.get(size));
      Markdown.row(
          "%s | %.0f, %.0f | %.0f, %.0f | %.0f, %.0f | %.1f, %.1f",
          size,
          median / 1e3,
          p99 / 1e3,
          first.median() / 1e3,
          first.p99() / 1e3,
          second.median() / 1e3,
          second.p99() / 1e3,
          Math.min(first.median(), second.median()) / median,
          Math.min(first.p99(), second.p99()) / p99);
    }
    Markdown.head("median keystroke", "µs", "÷ that at 10,000 lines");
    for (String name : HARD) {
      double median = own("keystroke", name).median();
      Markdown.row(
          "%s | %.0f | %.2f",
          name, median / 1e3, median / own("keystroke", Workload.MEDIUM).median());
    }
  }
}
