package dev.langbox.lsp;

import dev.langbox.EditorModel;
import java.lang.reflect.Method;
import java.util.function.Function;

/** Finds a generated editor class by its composition's name. */
final class Compositions {
  private static final String SAMPLES = "dev.langbox.grammars.";

  private Compositions() {}

  static Function<String, EditorModel<?>> named(String composition) throws ClassNotFoundException {
    String name = (composition.contains(".") ? "" : SAMPLES) + composition + "Editor";
    try {
      Method open =
          Class.forName(name).asSubclass(EditorModel.class).getMethod("open", String.class);
      return text -> invoke(open, text);
    } catch (ReflectiveOperationException | ClassCastException e) {
      throw new ClassNotFoundException(
          "unknown composition " + composition + ": the class path has no editor " + name, e);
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
