package dev.langbox.benchmarks;

import dev.langbox.EditorModel;
import dev.langbox.grammars.JavaSqlEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Formatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.util.Statistics;
import org.openjdk.jol.info.GraphLayout;

/** Runs everything, one at a time, and prints Markdown tables. */
public final class Report {
  private static final List<String> SIZES =
      List.of(Workload.SMALL, Workload.MEDIUM, Workload.LARGE);
  private static final List<String> HARD =
      List.of(Workload.LARGE, Workload.BOXES, Workload.ERRORS, Workload.IN_A_BOX);

  private final Map<String, Statistics> own = new HashMap<>();
  private final Map<String, Peer> treeSitter = new HashMap<>();
  private final Map<String, Peer> lezer = new HashMap<>();

  private Report() {}

  /** Takes the folder that {@code run.sh} has filled. */
  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of(arguments[0]);
    System.setProperty(Workload.FOLDER, folder.toString());
    Report report = new Report();
    report.measure(folder);
    report.printParses();
    report.printKeystrokes();
    printSizes(folder);
  }

  private void measure(Path folder) throws Exception {
    System.err.println(
        "Measuring, for about six minutes; JMH's log is " + folder.resolve("jmh.log"));
    for (String size : SIZES) {
      Workload work = Workload.named(size);
      treeSitter.put(
          size, Peer.measure(List.of(folder.resolve("tree-sitter").toString()), work, folder));
      lezer.put(
          size,
          Peer.measure(List.of("node", folder.resolve("lezer.mjs").toString()), work, folder));
    }
    List<String> jvm = new ArrayList<>(ParseBenchmark.JVM_OPTIONS);
    jvm.addAll(List.of("-Xms2g", "-Xmx2g", "-D" + Workload.FOLDER + "=" + folder));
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
      own.put(
          run.getPrimaryResult().getLabel() + run.getParams().getParam("workload"),
          run.getPrimaryResult().getStatistics());
    }
  }

  private Statistics own(String benchmark, String workload) {
    return Objects.requireNonNull(own.get(benchmark + workload));
  }

  private static void row(String format, Object... cells) {
    System.out.println("| " + new Formatter(Locale.ROOT).format(format, cells) + " |");
  }

  private static void head(String... headings) {
    System.out.println(
        "\n| "
            + String.join(" | ", headings)
            + " |\n|---"
            + "|--:".repeat(headings.length - 1)
            + "|");
  }

  private void printParses() throws IOException {
    head(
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
      double langbox = scale / own("langbox", size).getMean();
      double sitter = scale / Objects.requireNonNull(treeSitter.get(size)).parse();
      double javac = scale / own("javac", size).getMean();
      row(
          "%s | %.0f | %.0f | %.0f | %.0f | %.0f | %.1f | %.2f",
          size,
          langbox,
          scale / own("lexing", size).getMean(),
          sitter,
          scale / Objects.requireNonNull(lezer.get(size)).parse(),
          javac,
          langbox / sitter,
          langbox / javac);
    }
  }

  private void printKeystrokes() {
    head("keystroke, µs: median, p99", "Langbox", "tree-sitter", "Lezer", "faster peer ÷ Langbox");
    for (String size : SIZES) {
      double median = own("keystroke", size).getPercentile(50);
      double p99 = own("keystroke", size).getPercentile(99);
      Peer first = Objects.requireNonNull(treeSitter.get(size));
      Peer second = Objects.requireNonNull(lezer.get(size));
      row(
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
    head("median keystroke", "µs", "÷ that at 10,000 lines");
    for (String name : HARD) {
      double median = own("keystroke", name).getPercentile(50);
      row(
          "%s | %.0f | %.2f",
          name, median / 1e3, median / own("keystroke", Workload.MEDIUM).getPercentile(50));
    }
  }

  private static void printSizes(Path folder) throws Exception {
    Workload large = Workload.named(Workload.LARGE);
    JavaSqlEditor editor = large.open();
    long tables = GraphLayout.parseInstance(JavaSqlEditor.open("")).totalSize();
    long opened = GraphLayout.parseInstance(editor).totalSize();
    editor.type(large.keys());
    long typed = GraphLayout.parseInstance(editor).totalSize();
    double empty = ColdStart.measure("nothing");
    Path runtime =
        Path.of(EditorModel.class.getProtectionDomain().getCodeSource().getLocation().toURI());

    head("size and start-up", "Langbox");
    row(
        "tree and line index at 100,000 lines, bytes a source byte | %.2f",
        (opened - tables) / (double) large.text().length() - 1);
    row("an undo step there, bytes | %d", (typed - opened) / large.keys().length());
    row(
        "a new JVM's first parse of 1,000 lines, seconds more than an empty program's | %.2f",
        ColdStart.measure("parse", folder.resolve("java.base/java/util/ArrayDeque.java").toString())
            - empty);
    row("a new JVM generating the Java grammar, seconds | %.2f", ColdStart.measure("generate"));
    row("the runtime jar, KB | %d", Files.size(runtime) / 1000);
  }
}
