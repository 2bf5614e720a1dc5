package dev.langbox.generator.workbench;

import dev.langbox.EditorModel;
import dev.langbox.Policy;
import java.lang.reflect.Method;
import java.util.Optional;

/** Finds the editor class that an earlier build generated for a composition. */
public final class GeneratedEditors {
  private GeneratedEditors() {}

  /** Returns the editor of a composition, given with its package, if a class loader has it. */
  public static Optional<Catalog.Opener> find(String composition, ClassLoader loader) {
    try {
      Class<?> editor = Class.forName(composition + "Editor", false, loader);
      Method open = editor.getMethod("open", String.class, Policy.class);
      return EditorModel.class.isAssignableFrom(editor)
          ? Optional.of((text, policy) -> call(open, text, policy))
          : Optional.empty();
    } catch (ClassNotFoundException | NoSuchMethodException notGenerated) {
      return Optional.empty();
    }
  }

  private static EditorModel<?> call(Method open, String text, Policy policy) {
    try {
      return (EditorModel<?>) open.invoke(null, text, policy);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot call " + open, e);
    }
  }
}
