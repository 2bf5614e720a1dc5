package dev.langbox.lsp;

import dev.langbox.EditorModel;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds a generated editor class by its composition's name. */
final class Compositions {
  private static final String SAMPLES = "dev.langbox.grammars.";

  private Compositions() {}

  static Function<String, EditorModel<?>> named(String composition) throws ClassNotFoundException {
    String stem = composition.contains(".") ? composition : SAMPLES + composition;
    for (String name : List.of(stem + "Editor", stem)) {
      Method open = openMethodOf(name);
      if (open != null) {
        return text -> invoke(open, text);
      }
    }
    throw new ClassNotFoundException(
        "unknown composition " + composition + ": the class path has no " + stem + "Editor");
  }

  private static @Nullable Method openMethodOf(String className) {
    try {
      return Class.forName(className).asSubclass(EditorModel.class).getMethod("open", String.class);
    } catch (ReflectiveOperationException | ClassCastException e) {
      return null;
    }
  }

  private static EditorModel<?> invoke(Method open, String text) {
    try {
      return (EditorModel<?>) open.invoke(null, text);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
