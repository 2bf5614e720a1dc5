package dev.langbox.swing;

import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where each character of a line stands. A cluster, such as a letter with its accents, is drawn and
 * stepped over whole. Offsets are the document's.
 */
final class LineLayout {
  private static final Pattern CLUSTER = Pattern.compile("\\X");
  private static final char FIRST_COMBINING_MARK = 0x300;
  private static final String REPLACEMENT_CHARACTER = Character.toString(0xFFFD);

  private final int start;
  private final String text;
  private final float[] xs;
  private final BitSet insideCluster = new BitSet();
  private int roomAt = -1;

  LineLayout(int start, String text, float left, Glyphs glyphs, int tabSize) {
    this.start = start;
    this.text = text;
    xs = new float[text.length() + 1];
    xs[0] = left;
    float tab = Math.max(1, tabSize * glyphs.width(' '));
    // A float's rounding errors would add up along a long line.
    double x = 0;
    for (int column = 0; column < text.length(); ) {
      char c = text.charAt(column);
      int end = column + 1;
      if (c == '\t') {
        x = (Math.floor((x + 0.5) / tab) + 1) * tab;
      } else if (Glyphs.isPrintableAscii(c)
          && (end == text.length() || text.charAt(end) < FIRST_COMBINING_MARK)) {
        x += glyphs.width(c);
      } else {
        Matcher cluster = CLUSTER.matcher(text).region(column, text.length());
        end = cluster.lookingAt() ? cluster.end() : end;
        x += glyphs.width(shown(column, end));
        insideCluster.set(column + 1, end);
        Arrays.fill(xs, column + 1, end, xs[column]);
      }
      xs[end] = left + (float) x;
      column = end;
    }
  }

  /** Pushes the text from an offset on to the right, for an input method to write there. */
  void makeRoom(int offset, float width) {
    roomAt = offset - start;
    for (int column = roomAt; column < xs.length; column++) {
      xs[column] += width;
    }
  }

  int start() {
    return start;
  }

  int end() {
    return start + text.length();
  }

  /** Returns the offset of the first character that is not white space, or else the end. */
  int firstNonBlank() {
    return end() - text.stripLeading().length();
  }

  /** An offset outside the line stands for its nearer end. */
  float x(int offset) {
    return xs[Math.max(0, Math.min(offset - start, text.length()))];
  }

  /** Returns the boundary between clusters that is nearest to an x. */
  int offsetAt(float x) {
    int found = Arrays.binarySearch(xs, x);
    int column = Math.max(0, found >= 0 ? found : -found - 2);
    int left = start + insideCluster.previousClearBit(column);
    int right = after(left);
    return x - x(left) <= x(right) - x ? left : right;
  }

  int before(int offset) {
    return start + insideCluster.previousClearBit(Math.max(0, offset - start - 1));
  }

  int after(int offset) {
    return Math.min(end(), start + insideCluster.nextClearBit(offset - start + 1));
  }

  /** Draws the clusters that start in a range: a word of ASCII at once, and others one by one. */
  void draw(Graphics2D graphics, int from, int to, int baseline) {
    int limit = Math.min(to - start, text.length());
    int column = insideCluster.nextClearBit(from - start);
    while (column < limit) {
      int end = insideCluster.nextClearBit(column + 1);
      while (isInWord(column) && end < limit && end != roomAt && isInWord(end)) {
        end++;
      }
      if (end > column + 1 || (text.charAt(column) != ' ' && text.charAt(column) != '\t')) {
        graphics.drawString(shown(column, end), xs[column], baseline);
      }
      column = end;
    }
  }

  private boolean isInWord(int column) {
    char c = text.charAt(column);
    return c != ' ' && Glyphs.isPrintableAscii(c) && !insideCluster.get(column + 1);
  }

  /** Control and format characters would otherwise be invisible. */
  private String shown(int from, int to) {
    int type = Character.getType(text.codePointAt(from));
    return type == Character.CONTROL || type == Character.FORMAT
        ? REPLACEMENT_CHARACTER
        : text.substring(from, to);
  }
}
