package dev.langbox;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.ImportResolver;
import dev.langbox.dsl.Source;
import dev.langbox.dsl.check.Composer;
import dev.langbox.dsl.model.Composition;
import dev.langbox.dsl.model.PackageModel;
import dev.langbox.generator.build.UsageException;
import dev.langbox.generator.workbench.LoadedPackage;
import dev.langbox.generator.workbench.Outline;
import dev.langbox.generator.workbench.Subject;
import dev.langbox.spi.Language;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens the sample compositions, and those of its own files, whose tables it builds in memory. */
final class Editors {
  private static final Map<String, Subject> SMALL = compile("small.compose", "languages.compose");
  private static final List<String> SAMPLES = samples();

  private Editors() {}

  /** Opens a text in a composition, or in a sample grammar alone. */
  static EditorModel<?> open(String language, String text, Policy policy) {
    if (SMALL.containsKey(language)) {
      return SMALL.get(language).open(text, policy);
    }
    try {
      if (SAMPLES.contains(language)) {
        Class<?> editor = Class.forName("dev.langbox.grammars." + language + "Editor");
        return (EditorModel<?>)
            editor.getMethod("open", String.class, Policy.class).invoke(null, text, policy);
      }
      var composition =
          switch (language) {
            case "JavaUncheckedStrings" -> uncheckedStrings();
            case "JavaScriptStrings" -> scriptsInStrings();
            default -> dev.langbox.spi.Composition.outer(tablesOf(language));
          };
      return new EditorModel<>(composition.build(), Node.class, text, policy) {};
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot open a text in " + language, e);
    }
  }

  /** A grammar has no generated editor, and shows its tables only to its own package. */
  private static Language tablesOf(String grammar) throws ReflectiveOperationException {
    Field tables = Class.forName("dev.langbox.grammars." + grammar).getDeclaredField("LANGUAGE");
    tables.setAccessible(true);
    return (Language) tables.get(null);
  }

  /** SQL in Java's strings, with the calls that the first release generated. */
  private static dev.langbox.spi.Composition.Builder uncheckedStrings()
      throws ReflectiveOperationException {
    return dev.langbox.spi.Composition.outer(tablesOf("Java"))
        .embed(tablesOf("Sql"), "Statement", tablesOf("Java"), "QuotedString")
        .quotedBetween("\"", "\"")
        .escape("\\\"", "\"")
        .numericEscape("\\", 8, 1, 3, 255)
        .startingWith("\"SELECT\"", "\"DELETE\"");
  }

  /** In Java's strings, a language whose tokens depend on its parser. */
  private static dev.langbox.spi.Composition.Builder scriptsInStrings()
      throws ReflectiveOperationException {
    return dev.langbox.spi.Composition.outer(tablesOf("Java"))
        .embed(tablesOf("JavaScript"), "Program", tablesOf("Java"), "QuotedString")
        .checked()
        .quotedBetween("\"", "\"")
        .joinedBy("\"+\"");
  }

  /** Returns the names of the sample compositions. */
  static List<String> samples() {
    String folder = "/META-INF/langbox/dev.langbox.grammars/dev/langbox/grammars/";
    return Stream.of("Compositions", "HtmlPage")
        .map(file -> resource(folder + file + ".compose"))
        .flatMap(text -> Pattern.compile("(?m)^composition (\\w+)").matcher(text).results())
        .map(match -> match.group(1))
        .toList();
  }

  /** Opens a text in which ‸ marks the caret. */
  static EditorModel<?> openAtCaret(String composition, String text, Policy policy) {
    EditorModel<?> editor = open(composition, text.replace("‸", ""), policy);
    editor.moveCaret(Math.max(0, text.indexOf('‸')));
    return editor;
  }

  /** Returns the text with ⟦ and ⟧ round each box. */
  static String show(Snapshot<?> snapshot) {
    return new Outline(snapshot).drawing();
  }

  /** Returns all that a snapshot shows. */
  static String describe(Snapshot<?> snapshot) {
    StringBuilder out =
        new StringBuilder(
            show(snapshot) + "\n" + snapshot.errors() + snapshot.choices() + snapshot.problems());
    Deque<Box> boxes = new ArrayDeque<>(snapshot.boxes());
    for (Box box = boxes.poll(); box != null; box = boxes.poll()) {
      out.append(
          box + (box.isPinned() ? " pinned" : "") + (box.isCommitted() ? " committed\n" : "\n"));
      boxes.addAll(box.boxes());
    }
    return out.toString() + snapshot.root().descendants().toList();
  }

  static String resource(String name) {
    try (InputStream in = Editors.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, Subject> compile(String... files) {
    try {
      List<Source> sources =
          Stream.of(files).map(file -> new Source(file, resource(file))).toList();
      Map<String, Subject> compositions = new HashMap<>();
      for (PackageModel model : Composer.compose(sources, ImportResolver.NONE).packages()) {
        LoadedPackage loaded = new LoadedPackage(model);
        for (Composition declared : model.compositions()) {
          compositions.put(declared.name(), loaded.composition(declared.name(), null));
        }
      }
      return compositions;
    } catch (ComposeException | UsageException e) {
      throw new IllegalStateException(e);
    }
  }
}
