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
  private static final List<String> COMPARED =
      List.of(Workload.SMALL, Workload.MEDIUM, Workload.LARGE, Workload.ACORN, Workload.LODASH);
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
        "Measuring, for about 25 minutes; JMH's log is " + folder.resolve("jmh.log"));
    for (int round = 0; round < ROUNDS; round++) {
      report.measure(folder);
    }
    report.printParses();
    report.printKeystrokes();
    Footprint.print(folder);
    Scaling.print();
  }

  private void measure(Path folder) throws Exception {
    for (String name : COMPARED) {
      Workload work = Workload.named(name);
      String language = work.language().peerName();
      List<String> sitter = List.of(folder.resolve("tree-sitter-" + language).toString());
      treeSitter.merge(name, Peer.measure(sitter, work, folder), Times::best);
      List<String> node = List.of("node", folder.resolve("lezer.mjs").toString(), language);
      lezer.merge(name, Peer.measure(node, work, folder), Times::best);
    }
    List<String> jvm = new ArrayList<>(JavaBaselines.JVM_OPTIONS);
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
    Markdown.head("full parse, MB/s", "Langbox", "tree-sitter", "Lezer", "÷ tree-sitter");
    for (String name : COMPARED) {
      double langbox = speed(name, own("langbox", name));
      double sitter = speed(name, Objects.requireNonNull(treeSitter.get(name)));
      Markdown.row(
          "%s | %.0f | %.0f | %.0f | %.1f",
          name,
          langbox,
          sitter,
          speed(name, Objects.requireNonNull(lezer.get(name))),
          langbox / sitter);
    }
    Markdown.head("Java, MB/s", "lexing alone", "javac", "full parse ÷ javac");
    for (String size : SIZES) {
      double javac = speed(size, own("javac", size));
      Markdown.row(
          "%s | %.0f | %.0f | %.2f",
          size, speed(size, own("lexing", size)), javac, speed(size, own("langbox", size)) / javac);
    }
  }

  /** Returns megabytes a second. */
  private static double speed(String workload, Times times) throws IOException {
    return Workload.named(workload).text().length() * 1e3 / times.mean();
  }

  private void printKeystrokes() {
    Markdown.head(
        "keystroke, µs: median, p99", "Langbox", "tree-sitter", "Lezer", "faster peer ÷ Langbox");
    for (String name : COMPARED) {
      double median = own("keystroke", name).median();
      double p99 = own("keystroke", name).p99();
      Times first = Objects.requireNonNull(treeSitter.get(name));
      Times second = Objects.requireNonNull(lezer.get(name));
      Markdown.row(
          "%s | %.0f, %.0f | %.0f, %.0f | %.0f, %.0f | %.1f, %.1f",
          name,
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
