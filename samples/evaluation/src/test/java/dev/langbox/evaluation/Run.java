package dev.langbox.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.evaluation.support.TextFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
  static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Evaluation.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  static Path write(Path folder, String name, String text) throws IOException {
    TextFiles.write(folder.resolve(name), text);
    return folder.resolve(name);
  }

  /** Returns the output with no padding in its tables. */
  String tables() {
    return out.replaceAll(" *\\| *", "|");
  }

  void assertRejected(String message) {
    assertThat(err).contains("error: " + message);
    assertThat(status).isEqualTo(2);
  }
}
