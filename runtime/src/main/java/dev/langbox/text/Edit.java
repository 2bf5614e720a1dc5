package dev.langbox.text;

/** What lay from {@code from} to {@code oldTo} gave way to what now ends at {@code newTo}. */
public record Edit(int from, int oldTo, int newTo) {
  /** Returns an edit that keeps a range's text but has it read again. */
  public static Edit touching(int from, int to) {
    return new Edit(from, to, to);
  }

  /** Returns the smallest edit that turns one text into another. */
  public static Edit between(String before, String after) {
    int from = 0;
    int shorter = Math.min(before.length(), after.length());
    while (from < shorter && before.charAt(from) == after.charAt(from)) {
      from++;
    }
    int kept = 0;
    while (kept < shorter - from
        && before.charAt(before.length() - kept - 1) == after.charAt(after.length() - kept - 1)) {
      kept++;
    }
    return new Edit(from, before.length() - kept, after.length() - kept);
  }

  /** Whether it covers no text, old or new. */
  public boolean isEmpty() {
    return oldTo == from && newTo == from;
  }

  public int growth() {
    return newTo - oldTo;
  }

  public Edit shifted(int shift) {
    return new Edit(from + shift, oldTo + shift, newTo + shift);
  }

  public Edit inverse() {
    return new Edit(from, newTo, oldTo);
  }

  /** Maps the start of an old range: new text at that offset falls before the range. */
  public int mapStart(int offset) {
    return offset < from ? offset : Math.max(offset, oldTo) + growth();
  }

  /** Maps the end of an old range: new text at that offset falls after the range. */
  public int mapEnd(int offset) {
    return offset <= oldTo ? Math.min(offset, from) : offset + growth();
  }

  /** Whether the character at an old offset is gone. */
  public boolean deletes(int offset) {
    return from <= offset && offset < oldTo;
  }

  /** Whether the edit changed anything in an old half-open range. */
  public boolean damages(int start, int end) {
    return from < end && start < oldTo;
  }

  /** Returns one edit that covers this one and the next. */
  public Edit then(Edit next) {
    int end = Math.max(newTo, next.oldTo);
    return new Edit(Math.min(from, next.from), end - growth(), end + next.growth());
  }
}
