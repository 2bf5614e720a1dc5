package dev.langbox.file;

import dev.langbox.boxes.History;
import dev.langbox.boxes.engine.BoxEngine;
import dev.langbox.document.Document;
import dev.langbox.document.Draft;
import dev.langbox.table.Embedding;
import dev.langbox.text.Rope;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What is kept beside a text: its boxes, the choices on offer, and where the user refused a box.
 */
public final class Companion {
  /** That of a text which has no record. */
  public static final Companion NONE = new Companion(List.of(), Condition.ABSENT, "");

  private static final Pattern HEAD = Pattern.compile("\uFEFF?langbox (\\d{1,9})\\s*+");

  private final List<Entry> entries;
  private final Condition condition;
  private final String warning;

  /** How a companion stands to its text. */
  private enum Condition {
    ABSENT,
    CURRENT,
    STALE,
    UNREADABLE
  }

  private Companion(List<Entry> entries, Condition condition, String warning) {
    this.entries = entries;
    this.condition = condition;
    this.warning = warning;
  }

  /** Returns one that holds nothing, for a reason that follows the file's name in a message. */
  public static Companion unreadable(String reason) {
    return new Companion(List.of(), Condition.UNREADABLE, reason + "; the boxes were found again");
  }

  /** Reads what it can of a file, whatever is in it, and finds its entries in a text. */
  public static Companion read(String file, String text) {
    List<String> lines = file.lines().toList();
    Matcher head = HEAD.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (!head.matches()) {
      return unreadable(":1: damaged, as it does not start with \"langbox\" and a version");
    }
    if (Integer.parseInt(head.group(1)) > CompanionFormat.VERSION) {
      return unreadable(":1: format " + head.group(1) + " needs a newer Langbox");
    }
    List<Entry> entries = new ArrayList<>();
    CompanionFormat format = new CompanionFormat(Rope.of(text));
    int damaged = lines.size() > 2 && lines.get(1).startsWith("text ") ? -1 : 1;
    for (int i = 2; i < lines.size(); i++) {
      Entry entry = format.read(lines.get(i));
      if (entry != null) {
        entries.add(entry);
      }
      boolean isLast = i == lines.size() - 1;
      damaged =
          damaged < 0 && (isLast ? !lines.get(i).strip().equals("end") : entry == null)
              ? i
              : damaged;
    }
    if (damaged >= 0) {
      return relocated(entries, text, Condition.UNREADABLE, ":" + (damaged + 1) + ": damaged");
    }
    boolean isCurrent =
        lines.get(1).strip().equals(CompanionFormat.textLine(text))
            && entries.stream().allMatch(entry -> isInPlace(entry, text));
    return isCurrent
        ? new Companion(entries, Condition.CURRENT, "")
        : relocated(
            entries, text, Condition.STALE, ":2: the text has changed since this was written");
  }

  private static boolean isInPlace(Entry entry, String text) {
    return Fingerprint.hash(Fingerprint.squeeze(text.substring(entry.from(), entry.to())))
        == entry.fingerprint().hash();
  }

  private static Companion relocated(
      List<Entry> entries, String text, Condition condition, String reason) {
    return new Companion(
        new Relocation(text).find(entries),
        condition,
        reason + "; boxes that still fit were kept, and the rest found again");
  }

  /** Returns the record of a document. */
  public static Companion of(Document document, History history) {
    return new Companion(new Recording(document).entries(history), Condition.CURRENT, "");
  }

  /** Returns the file, given the text that this is the record of. */
  public String write(String text) {
    StringBuilder file =
        new StringBuilder(
            "langbox " + CompanionFormat.VERSION + "\n" + CompanionFormat.textLine(text) + "\n");
    CompanionFormat format = new CompanionFormat(Rope.of(text));
    for (Entry entry : entries) {
      file.append(format.write(entry)).append('\n');
    }
    return file + "end\n";
  }

  /** Whether a composition loses nothing of the file that this was read from. */
  public boolean isUnderstoodBy(List<Embedding> embeddings) {
    return condition != Condition.UNREADABLE && languageMissingFrom(embeddings) == null;
  }

  /** Returns the language of a recorded box that none of some embeddings is, if there is one. */
  private @Nullable String languageMissingFrom(List<Embedding> embeddings) {
    List<String> known = embeddings.stream().map(Entry::nameOf).toList();
    return entries.stream()
        .filter(entry -> entry.kind() != Entry.Kind.REFUSED)
        .map(Entry::language)
        .filter(language -> !known.contains(language))
        .findFirst()
        .orElse(null);
  }

  /** Returns what is wrong, to follow the file's name, or the empty string. */
  public String warning(List<Embedding> embeddings) {
    String foreign = languageMissingFrom(embeddings);
    return foreign == null
        ? warning
        : ": this composition has no " + foreign + ", so those boxes were left out";
  }

  /** Gives a draft that has no boxes those of its text, and returns its history. */
  public History restore(Draft draft, BoxEngine engine, List<Embedding> embeddings) {
    boolean isCurrent = condition == Condition.CURRENT;
    History history = new Restoring(draft, engine).restore(entries, isCurrent);
    return isCurrent && isUnderstoodBy(embeddings) ? history : engine.open(history, draft);
  }
}
