package dev.langbox.sqlinjava;

import dev.langbox.LoadWarning;
import dev.langbox.SourceFile;
import dev.langbox.grammars.JavaSqlJavaEditor;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** The command that translates one file. */
final class SqlInJava {
  private static final String USAGE = "usage: java -jar sql-in-java.jar INPUT OUTPUT.java";

  private SqlInJava() {}

  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments), System.out, System.err));
  }

  /** Returns the exit status: 1 if the text is refused, and 2 for a bad argument or file. */
  static int run(List<String> arguments, PrintStream out, PrintStream err) {
    if (arguments.contains("--help")) {
      out.println(USAGE);
      return 0;
    }
    if (arguments.size() != 2 || arguments.stream().anyMatch(word -> word.startsWith("-"))) {
      err.println(USAGE);
      return 2;
    }
    try {
      translate(Path.of(arguments.get(0)), Path.of(arguments.get(1)), err);
      return 0;
    } catch (RefusedException e) {
      e.problems().forEach(problem -> err.println(arguments.get(0) + ":" + problem));
      return 1;
    } catch (IOException | InvalidPathException e) {
      boolean namesOnlyTheFile =
          e instanceof FileSystemException known && known.getReason() == null;
      err.println(namesOnlyTheFile ? e.toString() : e.getMessage());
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
    try {
      editor.load(file).map(LoadWarning::message).ifPresent(err::println);
    } catch (IllegalArgumentException pastALimit) {
      throw new IOException(input + ": " + pastALimit.getMessage(), pastALimit);
    }
    String java = Translator.translate(editor.snapshot());
    Path folder = output.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Files.writeString(output, java);
  }
}
