package dev.langbox.evaluation.corpus;

import dev.langbox.Snapshot;
import dev.langbox.grammars.Html;
import dev.langbox.grammars.Java;
import dev.langbox.grammars.Lua;
import dev.langbox.grammars.Php;
import dev.langbox.grammars.Python;
import dev.langbox.grammars.Sql;
import java.util.List;

/** The sample grammars. */
public enum Language {
  JAVA("Java"),
  LUA("Lua"),
  PHP("Php"),
  SQL("Sql"),
  PYTHON("Python"),
  HTML("Html");

  private final String grammar;

  Language(String grammar) {
    this.grammar = grammar;
  }

  /** Returns the grammar's name, as the names of compositions have it. */
  public String grammar() {
    return grammar;
  }

  /** Parses from the start rule. */
  public Snapshot<?> parse(String text) {
    return switch (this) {
      case JAVA -> Java.parse(text);
      case LUA -> Lua.parse(text);
      case PHP -> Php.parse(text);
      case SQL -> Sql.parse(text);
      case PYTHON -> Python.parse(text);
      case HTML -> Html.parse(text);
    };
  }

  /** Says what the {@link Source}s of this language are. */
  public String units() {
    return this == SQL ? "statements" : "files";
  }

  List<String> extensions() {
    return switch (this) {
      case JAVA -> List.of(".java");
      case LUA -> List.of(".lua");
      case PHP -> List.of(".php");
      case SQL -> List.of(".sql", TclTests.EXTENSION);
      case PYTHON -> List.of(".py");
      case HTML -> List.of(".html", ".htm");
    };
  }
}
