package dev.langbox.sqlinjava;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.Policy;
import dev.langbox.grammars.JavaSqlJavaEditor;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every Java box that makes a statement valid gives the same output, or else all are refused. */
class BoxExtentsTest {
  private static final String BEFORE = "class A { void f(int i, int id) { g(";
  private static final Pattern WORD = Pattern.compile("\\w+|\"[^\"]*\"|[=|&]+|\\S");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DELETE FROM t WHERE id = (i + 1 > 0 ? 1 : 2 * i)",
        "DELETE FROM t WHERE (id == u.id() || a == 1)",
        "DELETE FROM t WHERE (id == 1 && i == 2)",
        "DELETE FROM t WHERE a LIKE \"%\" + u.name() + \"%\"",
        "DELETE FROM t WHERE a = 2 * (b - u.x() - 1) / -3",
        "UPDATE t SET a = max(a, 1 + (int) i * 2)",
        "UPDATE t SET a = 1 + i ^ 2 + 3",
        "UPDATE t SET id = id + u.x()"
      })
  void theOutputDoesNotDependOnTheBox(String statement) {
    List<MatchResult> words = WORD.matcher(statement).results().toList();
    List<String> outputs = new ArrayList<>();
    for (int first = 1; first < words.size(); first++) {
      for (MatchResult last : words.subList(first, words.size())) {
        JavaSqlJavaEditor editor =
            JavaSqlJavaEditor.open(BEFORE + statement + "); } }", Policy.manual());
        int start = BEFORE.length();
        editor.insertBox(start, start + statement.length(), "Sql");
        editor.insertBox(start + words.get(first).start(), start + last.end(), "Java");
        if (editor.snapshot().errors().isEmpty()) {
          outputs.add(outputOf(editor));
        }
      }
    }
    assertThat(outputs).hasSizeGreaterThan(1).containsOnly(outputs.get(0));
  }

  private static String outputOf(JavaSqlJavaEditor editor) {
    try {
      return Translator.translate(editor.snapshot());
    } catch (RefusedException e) {
      return "refused";
    }
  }
}
