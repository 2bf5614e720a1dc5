package dev.langbox.generator.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.EditorModel;
import dev.langbox.Snapshot;
import dev.langbox.dsl.ImportResolver;
import dev.langbox.dsl.Source;
import dev.langbox.generator.Generation;
import dev.langbox.generator.Generator;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The types, parser and editor that a grammar with flags and parameters generates. */
class VariantsTest {
  private static Build build;
  private static URLClassLoader loader;

  @BeforeAll
  static void generate(@TempDir Path folder) throws Exception {
    Path file = Path.of("src/test/resources/dev/langbox/generator/java/Scripts.compose");
    Generation generation =
        Generator.generate(
            List.of(new Source("Scripts.compose", Files.readString(file))), ImportResolver.NONE);
    assertThat(generation.warnings()).isEmpty();
    build = Build.of(folder, generation.files());
    loader = build.loader();
  }

  @AfterAll
  static void close() throws Exception {
    loader.close();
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
    Snapshot<?> parsed = parse(text);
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
  void aBoxMayStartAStatementInAnyVariant() throws Exception {
    EditorModel<?> editor = open("function*() {@A + (yield @B);} @C;");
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
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      EditorModel<?> editor = open(start);
      for (int step = 0; step < 10; step++) {
        int length = editor.snapshot().text().length();
        int from = random.nextInt(length + 1);
        editor.replace(
            from,
            Math.min(length, from + random.nextInt(4)),
            pieces.get(random.nextInt(pieces.size())));
        String text = editor.snapshot().text();
        assertThat(outline(editor.snapshot())).as(text).isEqualTo(outline(parse(text)));
      }
    }
  }

  private static List<String> outline(Snapshot<?> snapshot) {
    return snapshot.root().descendants().map(node -> node.kind() + "@" + node.from()).toList();
  }

  private static Snapshot<?> parse(String text) throws ReflectiveOperationException {
    return (Snapshot<?>)
        loader.loadClass("p.Script").getMethod("parse", String.class).invoke(null, text);
  }

  private static EditorModel<?> open(String text) throws ReflectiveOperationException {
    return (EditorModel<?>)
        loader.loadClass("p.ScriptsEditor").getMethod("open", String.class).invoke(null, text);
  }
}
