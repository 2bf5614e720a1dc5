package dev.langbox.generator.cli;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.generator.build.Build;
import dev.langbox.generator.build.ImportPath;
import dev.langbox.generator.build.UsageException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The generator as a command, for Gradle and other build tools. It writes only the files that
 * change, and deletes those that it no longer generates.
 */
public final class Main {
  private static final String USAGE =
      """
      arguments: COMPOSE_FOLDER OUTPUT_FOLDER [JAR_OR_FOLDER_TO_IMPORT_FROM ...]
      Sources go to OUTPUT_FOLDER/java, and resources to OUTPUT_FOLDER/resources.""";

  private Main() {}

  /**
   * Generates, and ends the JVM: with 0, with 1 after a mistake, or with 2 if the arguments are
   * malformed. Messages go to standard error.
   *
   * @param arguments the folder of {@code .compose} files, the output folder, and any jars or
   *     folders to import from
   */
  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments), System.err));
  }

  static int run(List<String> arguments, PrintStream messages) {
    // There are no options. Refusing their form leaves room for some.
    if (arguments.size() < 2 || arguments.stream().anyMatch(argument -> argument.startsWith("-"))) {
      messages.println(USAGE);
      return 2;
    }
    try {
      Build.Result result = generate(arguments.stream().map(Path::of).toList());
      Diagnostic.render(result.warnings()).lines().forEach(messages::println);
      return 0;
    } catch (ComposeException | UsageException e) {
      messages.println(e.getMessage());
    } catch (InvalidPathException e) {
      messages.println(UsageException.of(e).getMessage());
    } catch (IOException e) {
      messages.println("Cannot read or write a file: " + e);
    }
    return 1;
  }

  private static Build.Result generate(List<Path> paths)
      throws IOException, ComposeException, UsageException {
    if (!Files.isDirectory(paths.get(0))) {
      throw new UsageException(paths.get(0) + " is not a folder");
    }
    Path output = paths.get(1);
    return new Build(
            paths.get(0),
            ImportPath.of(paths.subList(2, paths.size())),
            output.resolve("java"),
            output.resolve("resources"),
            Optional.empty(),
            output.resolve("state"))
        .run();
  }
}
