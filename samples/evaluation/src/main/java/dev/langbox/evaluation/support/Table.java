package dev.langbox.evaluation.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A Markdown table, padded so that it also reads well as plain text. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a table whose first column holds the rows' names. */
  public Table(String corner, List<String> headings) {
    add(corner, headings);
  }

  public void add(String name, List<String> cells) {
    rows.add(Stream.concat(Stream.of(name), cells.stream()).toList());
  }

  /** Formats a percentage with one decimal. */
  public static String percent(double value) {
    return String.format(Locale.ROOT, "%.1f%%", value);
  }

  /** Formats a count with commas. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(widths, i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0));
    StringBuilder out = new StringBuilder();
    append(rows.get(0), widths, out);
    for (int i = 0; i < widths.length; i++) {
      out.append("|").append("-".repeat(widths[i] + 1)).append(i == 0 ? "-" : ":");
    }
    out.append("|\n");
    rows.subList(1, rows.size()).forEach(row -> append(row, widths, out));
    return out.toString();
  }

  private static void append(List<String> row, int[] widths, StringBuilder out) {
    for (int i = 0; i < widths.length; i++) {
      String padding = " ".repeat(widths[i] - row.get(i).length());
      out.append("| ").append(i == 0 ? row.get(i) + padding : padding + row.get(i)).append(" ");
    }
    out.append("|\n");
  }
}
