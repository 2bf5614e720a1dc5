package dev.langbox.sqlinjava;

import dev.langbox.SourceFile;
import dev.langbox.grammars.JavaSqlJavaEditor;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** The command that translates one file. */
public final class SqlInJava {
  private SqlInJava() {}

  /**
   * Translates a file, and ends with status 1 if it is refused or 2 if a file cannot be used.
   *
   * @param arguments the file to read, and the Java file to write
   */
  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments), System.err));
  }

  static int run(List<String> arguments, PrintStream err) {
    if (arguments.size() != 2) {
      err.println("usage: java -jar sql-in-java.jar INPUT OUTPUT.java");
      return 2;
    }
    try {
      translate(Path.of(arguments.get(0)), Path.of(arguments.get(1)), err);
      return 0;
    } catch (RefusedException e) {
      e.problems().forEach(problem -> err.println(arguments.get(0) + ":" + problem));
      return 1;
    } catch (NoSuchFileException e) {
      err.println(e.getFile() + ": no such file");
      return 2;
    } catch (IOException | InvalidPathException e) {
      err.println(e instanceof FileSystemException ? e.toString() : e.getMessage());
      return 2;
    }
  }

  private static void translate(Path input, Path output, PrintStream err)
      throws IOException, RefusedException {
    // The companion file, if there is one, holds the choices that were made in an editor.
    SourceFile file = SourceFile.read(input);

    if (Files.exists(output) && Files.isSameFile(input, output)) {
      throw new IOException(output + ": the output would replace the input");
    }
    JavaSqlJavaEditor editor = JavaSqlJavaEditor.open("");
    editor.load(file).ifPresent(err::println);
    String java = Translator.translate(editor.snapshot());
    Path folder = output.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Files.writeString(output, java);
  }
}
