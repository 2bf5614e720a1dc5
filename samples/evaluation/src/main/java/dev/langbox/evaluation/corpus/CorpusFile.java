package dev.langbox.evaluation.corpus;

import dev.langbox.evaluation.support.TextFiles;
import dev.langbox.evaluation.support.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A file of a corpus, not yet read. */
public record CorpusFile(Language language, String name, Path path) {
  /** Returns the whole file as one source or, for SQL, each of its statements. */
  public List<Source> read() throws IOException {
    // Line ends become what the Enter key types, so that a checkout's style changes no figure.
    String text = TextFiles.read(path).replace("\r\n", "\n").replace('\r', '\n');
    if (language != Language.SQL) {
      return List.of(new Source(name, path, 1, 1, text));
    }
    List<Span> scripts =
        name.toLowerCase(Locale.ROOT).endsWith(TclTests.EXTENSION)
            ? TclTests.scripts(text)
            : List.of(new Span(0, text.length()));
    List<Source> sources = new ArrayList<>();
    int line = 1;
    int lineStart = 0;
    int counted = 0;
    for (Span script : scripts) {
      for (Span statement : SqlScripts.statements(text, script)) {
        for (; counted < statement.from(); counted++) {
          if (text.charAt(counted) == '\n') {
            line++;
            lineStart = counted + 1;
          }
        }
        sources.add(
            new Source(
                name + "#" + counted, path, line, counted - lineStart + 1, statement.in(text)));
      }
    }
    return sources;
  }

  /** As {@link #read}, but a file that cannot be read gives a warning and no sources. */
  public List<Source> readOrWarn(Workers workers) {
    try {
      return read();
    } catch (IOException e) {
      workers.warn("left out " + e.getMessage());
      return List.of();
    }
  }
}
