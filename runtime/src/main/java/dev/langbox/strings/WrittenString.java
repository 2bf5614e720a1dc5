package dev.langbox.strings;

import dev.langbox.table.StringRules;
import dev.langbox.text.Rope;
import dev.langbox.tree.Part;
import java.util.ArrayList;
import java.util.List;

/**
 * A string as it stands in a document.
 *
 * @param start where its opening quote starts
 * @param from where its first piece starts
 * @param parts its pieces and holes, with offsets that count from there. The first is a piece, and
 *     no two holes are neighbours.
 */
public record WrittenString(
    Rope document,
    int start,
    int from,
    List<Part> parts,
    List<StringRules.Placeholder> placeholders) {
  /** Returns the length up to the end of the last part. */
  public int length() {
    return parts.get(parts.size() - 1).to();
  }

  /** Returns the string without what is written past a length. */
  public WrittenString head(int length) {
    return new WrittenString(document, start, from, head(parts, length), placeholders);
  }

  /** Returns what lies of some parts before an offset. */
  public static List<Part> head(List<Part> parts, int length) {
    List<Part> kept = new ArrayList<>();
    for (int i = 0; i < parts.size() && (i == 0 || parts.get(i).from() < length); i++) {
      Part part = parts.get(i);
      kept.add(new Part(part.from(), Math.min(part.to(), length), part.quoting()));
    }
    return kept;
  }
}
