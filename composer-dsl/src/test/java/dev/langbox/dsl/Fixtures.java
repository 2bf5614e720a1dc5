package dev.langbox.dsl;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.langbox.dsl.check.Composer;
import dev.langbox.dsl.model.Grammar;
import dev.langbox.dsl.model.Model;
import dev.langbox.dsl.model.Regex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Short ways to compose small inputs. */
final class Fixtures {
  static final Path RESOURCES = Path.of("src/test/resources");

  private Fixtures() {}

  static Source source(String text) {
    return new Source("A.compose", text);
  }

  static Source inGrammar(String declarations) {
    return source("package p; grammar G { " + declarations + " }");
  }

  static Model model(Source... sources) throws ComposeException {
    return Composer.compose(List.of(sources), ImportResolver.NONE);
  }

  static Grammar grammar(String declarations) throws ComposeException {
    return model(inGrammar(declarations)).packages().get(0).grammars().get(0).grammar();
  }

  static ComposeException failure(Source source) {
    return assertThrows(ComposeException.class, () -> model(source));
  }

  /** Returns a valid file that uses every part of the language. */
  static String everything() throws IOException {
    return Files.readString(RESOURCES.resolve("Everything.compose"));
  }

  /**
   * Returns whether a whole text matches, by a naive method that shares nothing with the product.
   */
  static boolean matches(Regex regex, String text) {
    return ends(regex, text, Set.of(0)).contains(text.length());
  }

  private static Set<Integer> ends(Regex regex, String text, Set<Integer> starts) {
    Set<Integer> ends = new HashSet<>();
    if (regex instanceof Regex.Characters set) {
      for (int at : starts) {
        if (at < text.length()
            && set.bounds().stream().filter(bound -> bound <= text.codePointAt(at)).count() % 2
                == 1) {
          ends.add(text.offsetByCodePoints(at, 1));
        }
      }
    } else if (regex instanceof Regex.Union union) {
      union.options().forEach(option -> ends.addAll(ends(option, text, starts)));
    } else if (regex instanceof Regex.Concatenation concatenation) {
      Set<Integer> reached = starts;
      for (Regex part : concatenation.parts()) {
        reached = ends(part, text, reached);
      }
      return reached;
    } else if (regex instanceof Regex.Repetition repetition) {
      boolean unbounded = repetition.max() == Regex.Repetition.UNBOUNDED;
      int most = unbounded ? repetition.min() + text.length() : repetition.max();
      Set<Integer> reached = starts;
      for (int count = 0; count <= most; count++) {
        ends.addAll(count >= repetition.min() ? reached : Set.of());
        reached = ends(repetition.body(), text, reached);
      }
    }
    return ends;
  }
}
