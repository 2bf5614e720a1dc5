package dev.langbox.generator.workbench;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.dsl.Source;
import dev.langbox.generator.build.SourceDecoder;
import dev.langbox.generator.build.SourceTree;
import dev.langbox.generator.workbench.CasePlayer.Mismatch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs one file of grammar cases. */
public final class Cases {
  private static final int DIFF_CONTEXT = 3;

  private final Path path;
  private final byte[] bytes;
  private final CaseFile file;
  private final List<Mismatch> mismatches = new ArrayList<>();
  private final List<Diagnostic> differences = new ArrayList<>();
  private int failed;

  private Cases(Path path) throws IOException, ComposeException {
    this.path = path;
    bytes = Files.readAllBytes(path);
    file = CaseFile.parse(SourceDecoder.decode(path.toString(), bytes));
  }

  /** Returns the files of cases below a folder, sorted. */
  public static List<Path> find(Path folder) throws IOException {
    return List.copyOf(SourceTree.find(folder, ".cases").values());
  }

  /**
   * Runs all the cases of a file.
   *
   * @throws ComposeException if the file is malformed, or a grammar has conflicts
   */
  public static Cases run(Workbench workbench, Path path) throws IOException, ComposeException {
    Cases run = new Cases(path);
    for (CaseFile.Case played : run.file.cases()) {
      List<Mismatch> found = CasePlayer.play(workbench, run.file.defaults(), played);
      run.mismatches.addAll(found);
      found.forEach(mismatch -> run.differences.add(describe(played, mismatch)));
      run.failed += found.isEmpty() ? 0 : 1;
    }
    return run;
  }

  /** Returns how many cases there are. */
  public int count() {
    return file.cases().size();
  }

  /** Returns how many cases have an expectation that does not hold. */
  public int failed() {
    return failed;
  }

  /** Returns a diff for each expectation that does not hold. */
  public List<Diagnostic> differences() {
    return List.copyOf(differences);
  }

  /** Rewrites those expectations to what was found. The rest of the file keeps its bytes. */
  public void update() throws IOException {
    if (mismatches.isEmpty()) {
      return;
    }
    Source source = file.source();
    String lineEnd = source.text().contains("\r\n") ? "\r\n" : "\n";
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (Mismatch mismatch : mismatches) {
      CaseFile.Section section = mismatch.section();
      text.append(source.text(), copied, mismatch.implied() ? section.end() : section.place().to());
      if (mismatch.implied()) {
        text.append(lineEnd).append(CaseFile.SECTION + " ").append(Aspect.ERRORS.word());
      }
      mismatch.actual().forEach(line -> text.append(lineEnd).append(line));
      copied = section.end();
    }
    text.append(source.text().substring(copied));
    Files.write(path, SourceDecoder.encodeLike(bytes, text.toString()));
  }

  private static Diagnostic describe(CaseFile.Case played, Mismatch mismatch) {
    List<String> expected = mismatch.expected();
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            "expected",
            "actual",
            expected,
            DiffUtils.diff(expected, mismatch.actual()),
            DIFF_CONTEXT);
    String what =
        mismatch.implied() ? "ends with errors that it does not list" : "gives another result";
    return Diagnostic.error(
        mismatch.implied() ? played.place() : mismatch.section().place(),
        "case '" + played.name() + "' " + what + "\n" + String.join("\n", diff));
  }
}
