package dev.langbox.generator.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.EditorModel;
import dev.langbox.Snapshot;
import dev.langbox.dsl.ComposeException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The types, parser and editor that a grammar with flags and parameters generates. */
class VariantsTest {
  private static Build build;
  private static LoadedGrammar script;

  @BeforeAll
  static void generate(@TempDir Path folder) throws Exception {
    build = Build.ofResource(folder, "Scripts.compose");
    script = new LoadedGrammar(build.loader(), "Script", "Scripts");
  }

  @AfterAll
  static void close() throws Exception {
    script.loader().close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          {a;} ~ Block
          {a, b}; ~ error
          ({a, b}); ~ Statement.Evaluate
          function(a, b,) {return;} ~ Function.Plain
          function() {} + 1; ~ error
          async function() {await a;} ~ Function.Async
          async function() {} + 1; ~ error
          async + async function() {}; ~ Statement.Evaluate
          return; ~ error
          yield + await; ~ Statement.Evaluate
          yield a; ~ error
          function*() {f(yield a in b);} ~ Function.Generator
          function*() {function() {yield a;}} ~ error
          for (a in b in c) {} ~ Statement.For
          for (a in b; c) {} ~ error
          for ((a in b); c) {} ~ Statement.For
          a => {return;}; ~ Statement.Evaluate
          a => {b, c}; ~ error
          """)
  void parses(String text, String kind) throws Exception {
    Snapshot<?> parsed = script.parse(text);
    assertThat(parsed.errors().isEmpty() ? parsed.root().children().get(0).kind() : "error")
        .isEqualTo(kind);
  }

  @Test
  void allVariantsShareOneTypeAndALabelGoesToTheFirstArgument() throws Exception {
    assertThat(
            build.run(
                """
                var call = (Script.Expression.Call) Script.parseExpression("f(a in b, function*(x, y) {yield 1;})").root();
                java.util.List<Script.Expression> arguments = call.arguments();
                Script.Function function = (Script.Function) arguments.get(1);
                java.util.List<dev.langbox.Token> parameters = function.parameters();
                Script.Statement first = function.body().statements().get(0);
                return arguments.size() + " " + parameters.get(1).text() + " "
                    + ((Script.Statement.Evaluate) first).value().kind();
                """))
        .isEqualTo("2 y Expression.Yield");
  }

  @Test
  void javadocShowsFlagsAndConditions() throws ComposeException {
    String grammar =
        """
        package p;
        grammar G { S = "s" [not starting with "x"] R[+In]; R[In] = "x" | [+In] "in"; }
        """;
    assertThat(new String(Build.generate(grammar).get(0).bytes(), StandardCharsets.US_ASCII))
        .contains("\"s\" ([not starting with \"x\"] R[+In])", "\"x\" | [+In] \"in\"");
  }

  @Test
  void aBoxMayStartAStatementInAnyVariant() throws Exception {
    EditorModel<?> editor = script.open("function*() {@A + (yield @B);} @C;");
    assertThat(editor.snapshot().errors()).isEmpty();
    assertThat(editor.snapshot().boxes()).hasSize(3);
  }

  @Test
  void afterAnyEditsTheTreeEqualsAFreshParse() throws Exception {
    List<String> pieces =
        List.of(
            "{",
            "}",
            "(",
            ")",
            "*",
            ";",
            ",",
            " in ",
            " yield ",
            " async ",
            " function",
            "=>",
            "a",
            "");
    String start = "function*(a) {for (a in b) {yield c in {d};} return e => {};}\n{f(1, yield);}";
    script.assertTreesEqualFreshParses(start, pieces);
  }
}
