package dev.langbox.benchmarks;

import dev.langbox.EditorModel;
import dev.langbox.grammars.JavaScriptJsxEditor;
import dev.langbox.grammars.JavaSqlEditor;
import java.util.Locale;

/** The language of a workload. Each is opened in a composition, so that the box engine runs. */
enum Language {
  JAVA,
  JAVASCRIPT;

  EditorModel<?> open(String text) {
    return switch (this) {
      case JAVA -> JavaSqlEditor.open(text);
      case JAVASCRIPT -> JavaScriptJsxEditor.open(text);
    };
  }

  /** Returns the name that the peers' packages have for it. */
  String peerName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
