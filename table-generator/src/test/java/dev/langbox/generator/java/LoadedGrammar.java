package dev.langbox.generator.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.EditorModel;
import dev.langbox.Snapshot;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Random;

/** Parses and edits with the classes of a build, by their names in the package {@code p}. */
record LoadedGrammar(URLClassLoader loader, String grammar, String composition) {
  Snapshot<?> parse(String text) throws ReflectiveOperationException {
    return (Snapshot<?>)
        loader.loadClass("p." + grammar).getMethod("parse", String.class).invoke(null, text);
  }

  EditorModel<?> open(String text) throws ReflectiveOperationException {
    return (EditorModel<?>)
        loader
            .loadClass("p." + composition + "Editor")
            .getMethod("open", String.class)
            .invoke(null, text);
  }

  /** Puts pieces in random places of a text. None of them may start a box. */
  void assertTreesEqualFreshParses(String start, List<String> pieces)
      throws ReflectiveOperationException {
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
}
