package dev.langbox.generator.build;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.DiagnosticRenderer;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The generator as a command, for Gradle and other build tools. */
public final class Main {
  private static final String USAGE =
      """
      arguments: COMPOSE_FOLDER OUTPUT_FOLDER [JAR_OR_FOLDER_TO_IMPORT_FROM ...]
      Sources go to OUTPUT_FOLDER/java, and resources to OUTPUT_FOLDER/resources.""";

  private Main() {}

  /** Generates, and exits with 1 after a mistake, or with 2 if arguments are missing. */
  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments), System.err));
  }

  static int run(List<String> arguments, PrintStream messages) {
    if (arguments.size() < 2) {
      messages.println(USAGE);
      return 2;
    }
    try {
      Build.Result result = generate(arguments.stream().map(Path::of).toList());
      DiagnosticRenderer.render(result.warnings()).lines().forEach(messages::println);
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
            paths.subList(2, paths.size()),
            output.resolve("java"),
            output.resolve("resources"),
            Optional.empty(),
            output.resolve("state"))
        .run();
  }
}
