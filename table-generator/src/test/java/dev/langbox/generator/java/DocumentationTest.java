package dev.langbox.generator.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.EditorModel;
import dev.langbox.Node;
import dev.langbox.Snapshot;
import dev.langbox.Token;
import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.dsl.ImportResolver;
import dev.langbox.dsl.Source;
import dev.langbox.generator.Generation;
import dev.langbox.generator.Generator;
import dev.langbox.generator.workbench.Outline;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generates, compiles and runs the examples of the pages on the language and its diagnostics. */
class DocumentationTest {
  private static final String PACKAGE = "com.acme.report";
  private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");
  private static final Pattern RUN = Pattern.compile("(\\S+) +(.*?) +→ +(.*)");

  /** A fenced block, with the word after its opening fence. */
  private record Block(String kind, String text) {}

  @Test
  void theReferenceExamplesBuildWithNoWarningAndRunAsShown(@TempDir Path folder) throws Exception {
    List<Block> blocks = blocks("compose-language.md");
    assertThat(blocks).map(Block::kind).containsOnly("compose", "text");
    List<Source> sources = new ArrayList<>();
    for (String text : texts(blocks, "compose")) {
      String head = text.startsWith("package ") ? "" : "package " + PACKAGE + ";\n";
      sources.add(new Source("example " + sources.size(), head + text));
    }
    Path sql = Path.of("../samples/grammars/src/main/compose/dev/langbox/grammars/Sql.compose");
    List<Source> library = List.of(new Source(sql.toString(), Files.readString(sql)));
    Generation generation = Generator.generate(sources, name -> library);
    assertThat(Diagnostic.render(generation.warnings())).isEmpty();

    List<String> lines = String.join("", texts(blocks, "text")).lines().toList();
    List<String> given = new ArrayList<>();
    try (URLClassLoader loader = Build.of(folder, generation.files()).loader()) {
      for (String line : lines) {
        MatchResult run = RUN.matcher(line).results().findFirst().orElseThrow();
        given.add(
            line.substring(0, run.start(3))
                + run(loader, run.group(1), run.group(2).replace('↵', '\n')));
      }
    }
    assertThat(given).isNotEmpty().containsExactlyElementsOf(lines);
  }

  @Test
  void theDiagnosticsAreShownAsTheyAreGiven() throws IOException {
    List<Block> blocks = blocks("diagnostics.md");
    List<String> given = new ArrayList<>();
    for (String text : texts(blocks, "compose")) {
      try {
        Generation generation =
            Generator.generate(List.of(new Source("Script.compose", text)), ImportResolver.NONE);
        given.add(Diagnostic.render(generation.warnings()) + "\n");
      } catch (ComposeException e) {
        given.add(e.getMessage() + "\n");
      }
    }
    assertThat(given).isNotEmpty().isEqualTo(texts(blocks, "text"));
  }

  private static String run(ClassLoader loader, String subject, String input)
      throws ReflectiveOperationException {
    String[] names = subject.split("\\.", 2);
    Class<?> type = loader.loadClass(PACKAGE + "." + names[0]);
    if (subject.endsWith("Editor")) {
      EditorModel<?> editor =
          (EditorModel<?>) type.getMethod("open", String.class).invoke(null, "");
      editor.type(input);
      return editor.snapshot().errors().isEmpty()
          ? new Outline(editor.snapshot()).drawing()
          : "error";
    }
    String method = "parse" + (names.length > 1 ? names[1] : "");
    Snapshot<?> parsed = (Snapshot<?>) type.getMethod(method, String.class).invoke(null, input);
    return parsed.errors().isEmpty() ? tree(parsed.root()) : "error";
  }

  private static String tree(Node node) {
    if (node instanceof Token) {
      return node.text().strip();
    }
    List<String> children =
        node.children().stream()
            .map(DocumentationTest::tree)
            .filter(shown -> !shown.isEmpty())
            .toList();
    return children.size() > 1 ? "[" + String.join(" ", children) + "]" : String.join("", children);
  }

  private static List<Block> blocks(String page) throws IOException {
    String text = Files.readString(Path.of("../docs", page));
    return FENCE
        .matcher(text)
        .results()
        .map(found -> new Block(found.group(1), found.group(2)))
        .toList();
  }

  private static List<String> texts(List<Block> blocks, String kind) {
    return blocks.stream().filter(block -> block.kind().equals(kind)).map(Block::text).toList();
  }
}
