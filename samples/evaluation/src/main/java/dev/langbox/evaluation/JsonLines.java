package dev.langbox.evaluation;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes UTF-8 files of one JSON object a line. */
final class JsonLines {
  private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();

  private JsonLines() {}

  static <T extends Record> List<T> read(Path file, Class<T> type) throws IOException {
    List<String> lines;
    try {
      lines = Files.readAllLines(file);
    } catch (NoSuchFileException e) {
      throw new IOException(file + ": no such file", e);
    } catch (CharacterCodingException e) {
      throw new IOException(file + ": not UTF-8", e);
    }
    List<T> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      try {
        T row = GSON.fromJson(lines.get(i), type);
        if (row != null) {
          rows.add(row);
        }
      } catch (RuntimeException e) {
        // A record's constructor rejects a missing field, and Gson wraps that.
        String cause =
            e instanceof JsonParseException || e.getCause() == null
                ? "not a JSON object with the right fields"
                : e.getCause().getMessage();
        throw new IOException(file + ":" + (i + 1) + ": " + cause, e);
      }
    }
    return rows;
  }

  static void write(Path file, List<? extends Record> rows) throws IOException {
    Files.write(file, rows.stream().map(GSON::toJson).toList());
  }
}
