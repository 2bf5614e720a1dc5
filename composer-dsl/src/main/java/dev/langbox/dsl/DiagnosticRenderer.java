package dev.langbox.dsl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Shows diagnostics, each under its {@link Place#location() location} with its line underlined. */
final class DiagnosticRenderer {
  /** Tabs become spaces, so that the underline still fits after a logger prefixes each line. */
  private static final int TAB_WIDTH = 4;

  /** How much of a line is shown on each side of a mistake's start: all of any ordinary line. */
  private static final int CONTEXT = 160;

  private static final String CUT = "...";

  private final String text;
  private final Lines lines;

  private DiagnosticRenderer(Source source) {
    text = source.text();
    lines = new Lines(source);
  }

  static String render(List<Diagnostic> diagnostics) {
    Map<Source, DiagnosticRenderer> renderers = new HashMap<>();
    List<String> rendered = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      Source source = diagnostic.place().source();
      rendered.add(renderers.computeIfAbsent(source, DiagnosticRenderer::new).show(diagnostic));
    }
    return String.join("\n", rendered);
  }

  private String show(Diagnostic diagnostic) {
    Place place = diagnostic.place();
    String[] message = diagnostic.message().split("\n", 2);
    String severity = diagnostic.severity().name().toLowerCase(Locale.ROOT);
    String heading = lines.locationOf(place.from()) + " " + severity + ": ";
    String excerpt = excerpt(place);
    return heading + message[0] + "\n" + excerpt + (message.length > 1 ? "\n" + message[1] : "");
  }

  private String excerpt(Place place) {
    int lineStart = lines.startOfLineAt(place.from());
    int from = Math.max(lineStart, place.from());
    boolean cut = lines.columnOf(from) - 1 > CONTEXT;
    StringBuilder shown = new StringBuilder(cut ? CUT : "");
    StringBuilder underline = new StringBuilder(" ".repeat(shown.length()));
    int width = shown.length();
    int at = cut ? text.offsetByCodePoints(from, -CONTEXT) : lineStart;
    while (at < text.length() && !Lines.isLineEnd(text.charAt(at))) {
      if (at > from + CONTEXT) {
        shown.append(CUT);
        break;
      }
      int codePoint = text.codePointAt(at);
      int cells = codePoint == '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1;
      boolean blank = Character.isISOControl(codePoint);
      shown.append(blank ? " ".repeat(cells) : Character.toString(codePoint));
      if (at < place.to()) {
        underline.append((at < from ? " " : "^").repeat(cells));
      }
      width += cells;
      at += Character.charCount(codePoint);
    }
    return shown + "\n" + underline + (underline.indexOf("^") < 0 ? "^" : "");
  }
}
