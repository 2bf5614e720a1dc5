package dev.langbox.swing.demo;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The command line. */
record Options(Sample composition, boolean isDark, @Nullable Path file) {
  static final String USAGE = "Usage: demo.sh [--dark] [--composition NAME] [FILE]";

  static Options parse(List<String> arguments) {
    Sample composition = null;
    boolean isDark = false;
    Path file = null;
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      if (argument.equals("--dark")) {
        isDark = true;
      } else if (argument.equals("--composition")) {
        if (!rest.hasNext()) {
          throw new IllegalArgumentException("--composition needs a name");
        }
        composition = Sample.named(rest.next());
      } else if (argument.startsWith("-")) {
        throw new IllegalArgumentException("there is no option " + argument);
      } else if (file != null) {
        throw new IllegalArgumentException("only one file can be open, but got also " + argument);
      } else {
        file = Path.of(argument);
      }
    }
    Sample usual = Sample.ALL.get(0);
    return new Options(
        Objects.requireNonNullElse(composition, file == null ? usual : usual.orOneFor(file)),
        isDark,
        file);
  }
}
