package dev.langbox;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Composer;
import dev.langbox.dsl.ImportResolver;
import dev.langbox.dsl.model.Embed;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.dsl.model.PackageModel;
import dev.langbox.dsl.model.Quoting;
import dev.langbox.dsl.model.Source;
import dev.langbox.generator.tables.TableBuilder;
import dev.langbox.spi.BoxView;
import dev.langbox.spi.Composition;
import dev.langbox.spi.Language;
import dev.langbox.spi.NodeFactory;
import dev.langbox.spi.NodeView;
import dev.langbox.table.TableFormat;
import dev.langbox.table.Tables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Opens the sample compositions, and those of small.compose, whose tables it builds in memory. */
final class Editors {
  private static final Map<String, Composition> SMALL = compile(resource("small.compose"));

  private Editors() {}

  static EditorModel<?> open(String composition, String text, Policy policy) {
    if (SMALL.containsKey(composition)) {
      return new EditorModel<>(SMALL.get(composition), Node.class, text, policy) {};
    }
    try {
      Class<?> editor = Class.forName("dev.langbox.grammars." + composition + "Editor");
      return (EditorModel<?>)
          editor.getMethod("open", String.class, Policy.class).invoke(null, text, policy);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the names of the sample compositions. */
  static List<String> samples() {
    return Pattern.compile("(?m)^composition (\\w+)")
        .matcher(
            resource(
                "/META-INF/langbox/dev.langbox.grammars/dev/langbox/grammars/Compositions.compose"))
        .results()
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
    return show(snapshot, 0, snapshot.length(), snapshot.boxes());
  }

  private static String show(Snapshot<?> snapshot, int from, int to, List<Box> boxes) {
    StringBuilder shown = new StringBuilder();
    int offset = from;
    for (Box box : boxes) {
      shown
          .append(snapshot.text(offset, box.from()))
          .append('⟦')
          .append(show(snapshot, box.from(), box.to(), box.boxes()))
          .append('⟧');
      offset = box.to();
    }
    return shown + snapshot.text(offset, to);
  }

  /** Returns all that a snapshot shows. */
  static String describe(Snapshot<?> snapshot) {
    StringBuilder out =
        new StringBuilder(
            show(snapshot) + "\n" + snapshot.errors() + snapshot.choices() + snapshot.problems());
    Deque<Box> boxes = new ArrayDeque<>(snapshot.boxes());
    for (Box box = boxes.poll(); box != null; box = boxes.poll()) {
      out.append(box + (box.isCommitted() ? " committed\n" : "\n"));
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

  private static Map<String, Composition> compile(String text) {
    try {
      PackageModel model =
          Composer.compose(List.of(new Source("small.compose", text)), ImportResolver.NONE)
              .packages()
              .get(0);
      Map<String, Language> languages = new HashMap<>();
      for (GrammarUse use : model.grammars()) {
        Tables tables = TableBuilder.build(use);
        byte[] bytes = TableFormat.write(tables);
        NodeFactory nodes =
            (kind, syntax) ->
                tables.kinds().get(kind).endsWith(Tables.boxKind(""))
                    ? new BoxView(syntax) {}
                    : new NodeView(syntax) {};
        languages.put(
            tables.name(),
            Language.load(tables.name(), () -> new ByteArrayInputStream(bytes), nodes));
      }
      Map<String, Composition> compositions = new HashMap<>();
      model
          .compositions()
          .forEach(
              declared -> {
                Composition.Builder builder = Composition.outer(languages.get(declared.outer()));
                declared.embeds().forEach(embed -> add(embed, builder, languages));
                compositions.put(declared.name(), builder.build());
              });
      return compositions;
    } catch (ComposeException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void add(
      Embed embed, Composition.Builder builder, Map<String, Language> languages) {
    builder.embed(
        languages.get(embed.innerGrammar()),
        embed.innerRule(),
        languages.get(embed.hostGrammar()),
        embed.hostRule());
    embed.quoting().ifPresent(quoting -> add(quoting, builder));
    String[] hint = embed.hint().toArray(String[]::new);
    if (embed.hintExcludes()) {
      builder.notStartingWith(hint);
    } else {
      builder.startingWith(hint);
    }
    builder.eagerlyWith(embed.eager().toArray(String[]::new));
  }

  private static void add(Quoting quoting, Composition.Builder builder) {
    builder.quotedBetween(quoting.open(), quoting.close());
    for (Quoting.Escape escape : quoting.escapes()) {
      if (escape instanceof Quoting.Literal literal) {
        builder.escape(literal.text(), literal.meaning());
      } else if (escape instanceof Quoting.Numeric numeric) {
        builder.numericEscape(
            numeric.prefix(),
            numeric.radix(),
            numeric.minDigits(),
            numeric.maxDigits(),
            numeric.maxValue());
      }
    }
  }
}
