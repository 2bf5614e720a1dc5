package dev.langbox.dsl;

import dev.langbox.dsl.model.Diagnostic;
import dev.langbox.dsl.model.Place;
import dev.langbox.dsl.model.Source;
import dev.langbox.dsl.syntax.Scanner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Shows diagnostics, each under its {@link Place#location() location} with its line underlined. */
public final class DiagnosticRenderer {
  /** Tabs become spaces, so that the underline still fits after a logger prefixes each line. */
  private static final int TAB_WIDTH = 4;

  /** How much of a line is shown on each side of a mistake's start: all of any ordinary line. */
  private static final int CONTEXT = 160;

  private static final String CUT = "...";

  private final Source source;
  private final String text;
  private final List<Integer> lineStarts = new ArrayList<>();

  private DiagnosticRenderer(Source source) {
    this.source = source;
    this.text = source.text();
    lineStarts.add(Scanner.startOf(text));
    for (int at = 0; at < text.length(); at++) {
      if (Scanner.isLineEnd(text.charAt(at)) && !text.startsWith("\r\n", at)) {
        lineStarts.add(at + 1);
      }
    }
  }

  /** Returns the diagnostics in the order given, with {@code \n} between lines. */
  public static String render(List<Diagnostic> diagnostics) {
    Map<Source, DiagnosticRenderer> renderers = new HashMap<>();
    List<String> rendered = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      Source source = diagnostic.place().source();
      rendered.add(renderers.computeIfAbsent(source, DiagnosticRenderer::new).show(diagnostic));
    }
    return String.join("\n", rendered);
  }

  private String show(Diagnostic diagnostic) {
    int from = Math.max(diagnostic.place().from(), lineStarts.get(0));
    int found = Collections.binarySearch(lineStarts, from);
    int line = found >= 0 ? found : -found - 2;
    int column = text.codePointCount(lineStarts.get(line), from);
    String[] message = diagnostic.message().split("\n", 2);
    String severity = diagnostic.severity().name().toLowerCase(Locale.ROOT);
    // The index of lines makes this faster than Place.location() for thousands of diagnostics.
    String heading =
        source.name() + ":[" + (line + 1) + "," + (column + 1) + "] " + severity + ": ";
    String excerpt = excerpt(lineStarts.get(line), column, from, diagnostic.place().to());
    return heading + message[0] + "\n" + excerpt + (message.length > 1 ? "\n" + message[1] : "");
  }

  private String excerpt(int lineStart, int column, int from, int to) {
    boolean cut = column > CONTEXT;
    StringBuilder shown = new StringBuilder(cut ? CUT : "");
    StringBuilder underline = new StringBuilder(" ".repeat(shown.length()));
    int width = shown.length();
    int at = cut ? text.offsetByCodePoints(from, -CONTEXT) : lineStart;
    while (at < text.length() && !Scanner.isLineEnd(text.charAt(at))) {
      if (at > from + CONTEXT) {
        shown.append(CUT);
        break;
      }
      int codePoint = text.codePointAt(at);
      int cells = codePoint == '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1;
      boolean blank = Character.isISOControl(codePoint);
      shown.append(blank ? " ".repeat(cells) : Character.toString(codePoint));
      if (at < to) {
        underline.append((at < from ? " " : "^").repeat(cells));
      }
      width += cells;
      at += Character.charCount(codePoint);
    }
    return shown + "\n" + underline + (underline.indexOf("^") < 0 ? "^" : "");
  }
}
