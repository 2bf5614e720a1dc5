package dev.langbox.generator.workbench;

import dev.langbox.EditorModel;
import dev.langbox.Policy;
import dev.langbox.dsl.ComposeException;
import dev.langbox.generator.build.UsageException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds the language that a case names. */
@FunctionalInterface
public interface Catalog {
  /** Opens texts of one language. */
  @FunctionalInterface
  interface Opener {
    /** Returns a new editor, with the caret at 0. */
    EditorModel<?> open(String text, Policy policy);
  }

  /**
   * Returns a composition or a grammar, ready to read text.
   *
   * @param language null if the case names none
   * @param rule an entry rule of the outer grammar; null for the start rule
   */
  Opener select(@Nullable String language, @Nullable String rule)
      throws IOException, ComposeException, UsageException;
}
