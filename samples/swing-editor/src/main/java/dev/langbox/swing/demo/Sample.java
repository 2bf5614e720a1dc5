package dev.langbox.swing.demo;

import dev.langbox.EditorModel;
import dev.langbox.Policy;
import dev.langbox.grammars.HtmlJavaEditor;
import dev.langbox.grammars.HtmlPageEditor;
import dev.langbox.grammars.HtmlPythonSqlEditor;
import dev.langbox.grammars.JavaHtmlEditor;
import dev.langbox.grammars.JavaLuaEditor;
import dev.langbox.grammars.JavaPhpEditor;
import dev.langbox.grammars.JavaPythonEditor;
import dev.langbox.grammars.JavaScriptJsxEditor;
import dev.langbox.grammars.JavaSqlEditor;
import dev.langbox.grammars.JavaSqlJavaEditor;
import dev.langbox.grammars.JavaSqlStringsEditor;
import dev.langbox.grammars.LuaJavaEditor;
import dev.langbox.grammars.LuaPhpEditor;
import dev.langbox.grammars.LuaSqlEditor;
import dev.langbox.grammars.PhpJavaEditor;
import dev.langbox.grammars.PhpLuaEditor;
import dev.langbox.grammars.PhpSqlEditor;
import dev.langbox.grammars.SqlJavaEditor;
import dev.langbox.grammars.SqlLuaEditor;
import dev.langbox.grammars.SqlPhpEditor;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One of the sample compositions. Its name starts with that of its outer language. */
record Sample(String name, BiFunction<String, Policy, EditorModel<?>> opener) {
  /** For each outer language, the composition that best suits its files comes first. */
  static final List<Sample> ALL =
      List.of(
          new Sample("JavaSqlJava", JavaSqlJavaEditor::open),
          new Sample("JavaSql", JavaSqlEditor::open),
          new Sample("JavaSqlStrings", JavaSqlStringsEditor::open),
          new Sample("JavaHtml", JavaHtmlEditor::open),
          new Sample("JavaLua", JavaLuaEditor::open),
          new Sample("JavaPhp", JavaPhpEditor::open),
          new Sample("JavaPython", JavaPythonEditor::open),
          new Sample("JavaScriptJsx", JavaScriptJsxEditor::open),
          new Sample("HtmlPage", HtmlPageEditor::open),
          new Sample("HtmlPythonSql", HtmlPythonSqlEditor::open),
          new Sample("HtmlJava", HtmlJavaEditor::open),
          new Sample("LuaSql", LuaSqlEditor::open),
          new Sample("LuaJava", LuaJavaEditor::open),
          new Sample("LuaPhp", LuaPhpEditor::open),
          new Sample("PhpSql", PhpSqlEditor::open),
          new Sample("PhpJava", PhpJavaEditor::open),
          new Sample("PhpLua", PhpLuaEditor::open),
          new Sample("SqlJava", SqlJavaEditor::open),
          new Sample("SqlLua", SqlLuaEditor::open),
          new Sample("SqlPhp", SqlPhpEditor::open));

  static Sample named(String name) {
    return ALL.stream()
        .filter(sample -> sample.name.equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no composition " + name + "; choose one of " + ALL));
  }

  /** Returns this composition, unless a file's extension names the outer language of another. */
  Sample orOneFor(Path file) {
    String fileName = String.valueOf(file.getFileName());
    String extension = fileName.substring(fileName.lastIndexOf('.') + 1);
    return Stream.concat(Stream.of(this), ALL.stream())
        .filter(sample -> sample.suits(extension))
        .findFirst()
        .orElse(this);
  }

  private boolean suits(String extension) {
    String usual =
        name.startsWith("JavaScript") ? "[cm]?jsx?" : name.replaceFirst("(?<=.)\\p{Lu}.*", "");
    return extension.matches("(?i)" + usual);
  }

  /** Returns this composition's section of {@code examples.txt}. */
  String example() {
    try (InputStream in = Sample.class.getResourceAsStream("examples.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .dropWhile(line -> !line.equals("=== " + name))
          .skip(1)
          .takeWhile(line -> !line.startsWith("=== "))
          .collect(Collectors.joining("\n", "", "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
