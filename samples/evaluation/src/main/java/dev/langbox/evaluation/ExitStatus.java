package dev.langbox.evaluation;

import picocli.CommandLine;

/**
 * How a command ends if not with 0. A script can tell a poor measure from one that was not taken.
 */
final class ExitStatus {
  static final int FALLS_SHORT = 1;
  static final int BAD_INPUT = CommandLine.ExitCode.USAGE;
  static final int UNEXPECTED_EXCEPTION = 3;

  private ExitStatus() {}
}
