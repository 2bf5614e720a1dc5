package dev.langbox.benchmarks;

import dev.langbox.dsl.ImportResolver;
import dev.langbox.dsl.Source;
import dev.langbox.generator.Generator;
import dev.langbox.grammars.Java;
import dev.langbox.grammars.JavaSqlEditor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The first job of a new JVM. */
final class ColdStart {
  private static final int RUNS = 7;

  private ColdStart() {}

  /** Does nothing, parses a file, or generates the Java grammar, as the first argument says. */
  public static void main(String[] arguments) throws Exception {
    if (arguments[0].equals("parse")) {
      JavaSqlEditor.open(Files.readString(Path.of(arguments[1]))).snapshot().requireValid();
    } else if (arguments[0].equals("generate")) {
      String name = "/META-INF/langbox/dev.langbox.grammars/dev/langbox/grammars/Java.compose";
      try (InputStream in = Objects.requireNonNull(Java.class.getResourceAsStream(name), name)) {
        Source source = new Source(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        Generator.generate(List.of(source), ImportResolver.NONE);
      }
    }
  }

  /** Returns the median time of a whole process, in seconds. */
  static double measure(String... job) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                ColdStart.class.getName()));
    command.addAll(List.of(job));
    double[] times = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      Processes.run(command);
      times[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(times);
    return times[RUNS / 2];
  }
}
