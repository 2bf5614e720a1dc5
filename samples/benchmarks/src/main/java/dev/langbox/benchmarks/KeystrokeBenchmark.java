package dev.langbox.benchmarks;

import dev.langbox.EditorModel;
import dev.langbox.Snapshot;
import dev.langbox.SyntaxError;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * One key, and reading its errors. All are counted, and those within about a screen of the caret
 * are read.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@SuppressWarnings("NullAway.Init")
public class KeystrokeBenchmark {
  private static final int HALF_A_SCREEN = 1000;

  @Param({
    Workload.SMALL,
    Workload.MEDIUM,
    Workload.LARGE,
    Workload.BOXES,
    Workload.ERRORS,
    Workload.IN_A_BOX,
    Workload.ACORN,
    Workload.LODASH
  })
  public String workload;

  private EditorModel<?> editor;
  private String[] keys;
  private int typed;

  @Setup(Level.Trial)
  public void open() throws IOException {
    Workload work = Workload.named(workload);
    editor = work.open();
    keys = work.keys().chars().mapToObj(Character::toString).toArray(String[]::new);
  }

  @Setup(Level.Invocation)
  public void startAgainIfDone() {
    if (typed == keys.length) {
      while (editor.canUndo()) {
        editor.undo();
      }
      typed = 0;
    }
  }

  @Benchmark
  public int keystroke() {
    editor.type(keys[typed++]);
    Snapshot<?> now = editor.snapshot();
    int read = now.errors().size();
    for (SyntaxError error :
        now.errors(editor.caret() - HALF_A_SCREEN, editor.caret() + HALF_A_SCREEN)) {
      read += error.from() + error.to();
    }
    return read;
  }
}
