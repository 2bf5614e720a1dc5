package dev.langbox.generator.workbench;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expectation that does not hold, or a step that could not be taken.
 *
 * @param section the one that failed or, if the expectation is only implied, the last of its case
 * @param isImplied whether it is the expectation that a case ends with no error
 * @param message goes on from "case 'name' "
 * @param actual the lines that would hold in its place; null if only the author can mend it
 */
record Failure(Section section, boolean isImplied, String message, @Nullable List<String> actual) {
  private static final int DIFF_CONTEXT = 3;

  static Failure of(Section section, String message) {
    return new Failure(section, false, message, null);
  }

  static Failure otherLines(Section section, List<String> actual) {
    return new Failure(
        section, false, "gives another result\n" + diff(section.lines(), actual), actual);
  }

  static Failure unlistedErrors(Section last, List<String> errors) {
    return new Failure(
        last, true, "ends with errors that it does not list\n" + diff(List.of(), errors), errors);
  }

  private static String diff(List<String> expected, List<String> actual) {
    return String.join(
        "\n",
        UnifiedDiffUtils.generateUnifiedDiff(
            "expected", "actual", expected, DiffUtils.diff(expected, actual), DIFF_CONTEXT));
  }
}
