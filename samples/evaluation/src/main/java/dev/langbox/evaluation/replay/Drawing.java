package dev.langbox.evaluation.replay;

import dev.langbox.Snapshot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Draws an editor's state, or how a trial ended: the lines that matter, in ASCII, with marks under
 * them.
 */
public final class Drawing {
  /** Later errors mostly follow from the first ones. */
  private static final int ERRORS_SHOWN = 3;

  private static final int FRAMES_SHOWN = 8;
  private static final Pattern LINE = Pattern.compile("([^\r\n]*)(?:\r\n?|\n|\\z)");
  private static final String MARGIN = "      | ";

  private Drawing() {}

  public static String of(Result result) {
    Trial trial = result.trial();
    StringBuilder out = new StringBuilder();
    out.append(trial.id() + " " + trial.composition() + " " + result.outcome().label());
    out.append(" in " + trial.base().name() + "\n");
    List<Underline> underlines = new ArrayList<>();
    if (!trial.fragment().isEmpty()) {
      int start = trial.offset() + trial.before().length();
      Result.Mark fragment = new Result.Mark(start, start + trial.fragment().length(), "fragment");
      underlines.add(new Underline(fragment, "-", fragment.label()));
    }
    if (result instanceof Result.Finished end) {
      underlines.addAll(underlines(end.marks()));
    }
    int typedTo = trial.offset() + trial.keys().length();
    out.append(lines(trial.finishedText(), trial.offset(), typedTo, underlines));
    if (result instanceof Result.Crashed crashed) {
      out.append("  " + crashed.cause() + "\n");
      Arrays.stream(crashed.cause().getStackTrace())
          .limit(FRAMES_SHOWN)
          .forEach(frame -> out.append("    at " + frame + "\n"));
    }
    return out.toString();
  }

  /** Draws the lines that a range touches, and any other on which a mark starts or ends. */
  public static String of(Snapshot<?> state, int from, int to) {
    return lines(state.text(), from, to, underlines(Result.Marks.of(state)));
  }

  private static List<Underline> underlines(Result.Marks marks) {
    List<Underline> underlines = new ArrayList<>();
    marks.boxes().forEach(box -> underlines.add(new Underline(box, "^", box.label() + " box")));
    marks.choices().forEach(c -> underlines.add(new Underline(c, "?", c.label() + " choice")));
    marks.errors().stream()
        .limit(ERRORS_SHOWN)
        .forEach(e -> underlines.add(new Underline(e, "!", e.label())));
    return underlines;
  }

  private static String lines(String text, int shownFrom, int shownTo, List<Underline> underlines) {
    StringBuilder out = new StringBuilder();
    Matcher line = LINE.matcher(text);
    for (int number = 1; line.find(); number++) {
      int from = line.start();
      int to = line.end(1);
      List<Underline> here = underlines.stream().filter(u -> u.hasEdgeIn(from, to)).toList();
      if (!here.isEmpty() || (from <= shownTo && shownFrom <= to)) {
        out.append(
            String.format(Locale.ROOT, "%5d | %s\n", number, line.group(1).replace('\t', ' ')));
        here.forEach(underline -> out.append(MARGIN + underline.draw(from, to) + "\n"));
      }
      if (to == text.length()) {
        break;
      }
    }
    return out.toString();
  }

  private record Underline(Result.Mark mark, String pen, String label) {
    boolean hasEdgeIn(int from, int to) {
      return (from <= mark.from() && mark.from() <= to) || (from <= mark.to() && mark.to() <= to);
    }

    String draw(int from, int to) {
      int start = Math.max(from, mark.from());
      String stroke = pen.repeat(Math.max(1, Math.min(to, mark.to()) - start));
      String part = mark.from() < from ? " ends" : mark.to() > to ? " starts" : "";
      return " ".repeat(start - from) + stroke + " " + label + part;
    }
  }
}
