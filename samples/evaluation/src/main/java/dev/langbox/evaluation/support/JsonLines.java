package dev.langbox.evaluation.support;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Reads and writes files of one JSON object a line. Blank lines and unknown fields are ignored. */
public final class JsonLines {
  private static final Gson GSON =
      new GsonBuilder().disableHtmlEscaping().setStrictness(Strictness.STRICT).create();

  private JsonLines() {}

  /**
   * Converts each row.
   *
   * @param convert may throw {@link IllegalArgumentException}, which is reported with the row's
   *     line
   */
  public static <T> List<T> read(Path file, Function<Row, T> convert) throws IOException {
    List<String> lines = TextFiles.read(file).lines().toList();
    List<T> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      try {
        if (!lines.get(i).isBlank()) {
          rows.add(convert.apply(new Row(GSON.fromJson(lines.get(i), JsonObject.class), i + 1)));
        }
      } catch (JsonParseException e) {
        throw new IOException(file + ":" + (i + 1) + ": expected one whole JSON object a line", e);
      } catch (IllegalArgumentException e) {
        throw new IOException(file + ":" + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    if (rows.isEmpty()) {
      throw new IOException(file + ": the file is empty");
    }
    return rows;
  }

  /** Writes each record or map as a line. */
  public static void write(Path file, List<?> rows) throws IOException {
    TextFiles.write(
        file, rows.stream().map(row -> GSON.toJson(row) + "\n").collect(Collectors.joining()));
  }

  /** One line's fields. An accessor throws if its field is absent or has another type. */
  public static final class Row {
    private final JsonObject fields;
    private final int line;

    private Row(JsonObject fields, int line) {
      this.fields = fields;
      this.line = line;
    }

    /** Returns the number of the line, from 1. */
    public int line() {
      return line;
    }

    public String text(String name) {
      return field(name, "a string", JsonPrimitive::isString).getAsString();
    }

    public String text(String name, String whenAbsent) {
      return fields.has(name) ? text(name) : whenAbsent;
    }

    public boolean flag(String name) {
      return field(name, "true or false", JsonPrimitive::isBoolean).getAsBoolean();
    }

    public int count(String name) {
      return field(name, "a whole number from 0", Row::isCount).getAsInt();
    }

    private static boolean isCount(JsonPrimitive value) {
      return value.isNumber() && value.getAsDouble() == value.getAsInt() && value.getAsInt() >= 0;
    }

    private JsonPrimitive field(String name, String expected, Predicate<JsonPrimitive> fits) {
      JsonElement value = fields.get(name);
      if (value == null) {
        throw new IllegalArgumentException("the field \"" + name + "\" is missing");
      }
      if (value instanceof JsonPrimitive primitive && fits.test(primitive)) {
        return primitive;
      }
      throw new IllegalArgumentException("\"" + name + "\" must be " + expected + ", not " + value);
    }
  }
}
