package dev.langbox.file;

import dev.langbox.text.Rope;
import dev.langbox.text.TextReader;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/**
 * What finds a range again after its file has changed outside. Whitespace counts for nothing, so a
 * formatter or other line ends leave it as it is.
 *
 * @param length how many characters of the range are not whitespace
 * @param hash their CRC-32
 * @param before the text just before the range, on its line
 * @param head the start of the range
 * @param after the first character after it, or nothing if that does not matter
 */
record Fingerprint(int length, int hash, String before, String head, String after) {
  private static final int BEFORE = 16;
  private static final int HEAD = 32;

  static Fingerprint of(Rope text, int from, int to) {
    String content = text.substring(from, to);
    String squeezed = squeeze(content);
    int next = new TextReader(text).skipWhitespace(to, text.length());
    return new Fingerprint(
        squeezed.length(),
        hash(squeezed),
        text.substring(text.startOfLineAt(from, Math.max(0, from - BEFORE)), from).strip(),
        headOf(content),
        text.substring(next, Math.min(next + 1, text.length())));
  }

  private static String headOf(String content) {
    String head = content.strip().replaceAll("\\s+", " ");
    return head.substring(0, Math.min(head.length(), HEAD));
  }

  static String squeeze(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    text.chars().filter(c -> !Character.isWhitespace(c)).forEach(c -> kept.append((char) c));
    return kept.toString();
  }

  static int hash(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(StandardCharsets.UTF_8));
    return (int) crc.getValue();
  }

  /** Whether a range has this text, and this character after it. */
  boolean matches(Rope text, int from, int to) {
    Fingerprint found = of(text, from, to);
    return found.hash == hash && found.length == length && found.after.startsWith(after);
  }

  /**
   * Returns that of a place with no end. Its head runs on past the range, to tell it from others
   * that start alike, but only the range has to stay as it is.
   */
  static Fingerprint ofStart(Rope text, int from, int to) {
    Fingerprint own = of(text, from, to);
    // Most of what follows may be indentation.
    String ahead = text.substring(from, Math.min(text.length(), from + 8 * HEAD));
    return new Fingerprint(own.length, own.hash, own.before, headOf(ahead), "");
  }

  /** Returns this with none of the head that lies past the range. */
  Fingerprint withOwnHead() {
    String own = squeeze(head);
    return own.length() <= length
        ? this
        : new Fingerprint(length, hash, before, own.substring(0, length), after);
  }
}
