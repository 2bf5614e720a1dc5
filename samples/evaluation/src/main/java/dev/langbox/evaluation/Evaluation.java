package dev.langbox.evaluation;

import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line. */
@Command(
    name = "evaluation",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    description = "Measures automatic language boxes on real input.",
    subcommands = {ReplayCommand.class})
public final class Evaluation {
  private Evaluation() {}

  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Evaluation())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (exception, command, parsed) -> {
              if (!(exception instanceof IOException)) {
                throw exception;
              }
              command.getErr().println("error: " + exception.getMessage());
              return 1;
            });
  }
}
