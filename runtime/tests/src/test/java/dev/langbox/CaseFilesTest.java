package dev.langbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.generator.build.UsageException;
import dev.langbox.generator.workbench.Cases;
import dev.langbox.generator.workbench.Catalog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Plays every file in src/test/cases as the goal langbox:test would, and checks the {@link
 * Invariants} on opening and after every change. The property "cases" chooses those whose file or
 * name contains it, and "langbox.update" rewrites their expectations.
 */
class CaseFilesTest {
  @TestFactory
  List<DynamicTest> cases() throws IOException, ComposeException {
    return casesIn(Path.of("src/test/cases"));
  }

  /** Plays the cases in a folder with no test runner, which starts much sooner. */
  public static void main(String[] arguments) throws IOException, ComposeException {
    List<DynamicTest> tests = casesIn(Path.of(arguments[0]));
    int failed = 0;
    for (DynamicTest test : tests) {
      try {
        test.getExecutable().execute();
      } catch (Throwable e) {
        failed++;
        System.out.println("FAILED " + test.getDisplayName());
        e.printStackTrace(System.out);
      }
    }
    System.out.println(failed + " of " + tests.size() + " cases failed");
    System.exit(failed == 0 ? 0 : 1);
  }

  private static List<DynamicTest> casesIn(Path folder) throws IOException, ComposeException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : Cases.find(folder)) {
      for (String name : Cases.namesIn(file)) {
        String title = folder.relativize(file) + ": " + name;
        if (title.contains(System.getProperty("cases", ""))) {
          tests.add(dynamicTest(title, () -> play(file, name)));
        }
      }
    }
    assertThat(tests).as("the chosen cases in %s", folder).isNotEmpty();
    return tests;
  }

  private static void play(Path file, String name) throws IOException, ComposeException {
    if (!System.getProperty("langbox.update", "false").equals("false")) {
      Cases.run(CaseFilesTest::select, file, name::equals).update();
    }
    Cases run = Cases.run(CaseFilesTest::select, file, name::equals);
    if (run.failed() > 0) {
      AssertionError failure = new AssertionError(Diagnostic.render(run.differences()));
      // The message names the line of the case. The stack would only show the player.
      failure.setStackTrace(new StackTraceElement[0]);
      throw failure;
    }
  }

  private static Catalog.Opener select(@Nullable String language, @Nullable String rule)
      throws UsageException {
    if (language == null || rule != null) {
      throw new UsageException("these cases name a language, and no rule");
    }
    return (text, policy) -> {
      EditorModel<?> editor = Editors.open(language, text, policy);
      check(editor.snapshot());
      editor.addListener(
          change -> {
            Invariants.checkChange(change);
            check(change.after());
          });
      return editor;
    };
  }

  private static void check(Snapshot<?> snapshot) {
    Invariants.checkAgainstFreshParse(snapshot);
    Invariants.checkAgainstText(snapshot);
    Invariants.checkViews(snapshot);
  }
}
