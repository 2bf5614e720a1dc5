package dev.langbox.generator.workbench;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Place;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One step of a case: a word, an argument and a text. The text stands on the lines below the
 * heading, or between backticks at the heading's end.
 *
 * <pre>
 * --- type 3 `a\n`        word "type", argument "3", text "a" and a line break
 * </pre>
 *
 * @param inlineText what stands between the backticks, decoded
 * @param place its heading
 * @param end where its last line that is not blank ends, which may be the heading
 */
record Section(String word, String argument, @Nullable String inlineText, Place place, int end) {
  private static final Pattern ESCAPED_HEADING = Pattern.compile("^\\\\(\\\\*(?:===|---))");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([nrt\\\\])");
  private static final Pattern COUNT = Pattern.compile("[1-9]\\d{0,4}");

  /** Takes a section whose heading has this title after its dashes. */
  static Section of(String title, Place place, int end) throws ComposeException {
    int backtick = title.indexOf('`');
    String[] words = (backtick < 0 ? title : title.substring(0, backtick)).strip().split("\\s+", 2);
    Section bare = new Section(words[0], words.length > 1 ? words[1] : "", null, place, end);
    if (backtick < 0) {
      return bare;
    }
    int last = title.length() - 1;
    bare.require(backtick < last && title.endsWith("`"), "needs a backtick at the end of its line");
    bare.require(!bare.hasText(), "has its text between backticks, and takes no lines below it");
    return new Section(
        bare.word, bare.argument, decode(title.substring(backtick + 1, last)), place, end);
  }

  private static String decode(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(escape -> Matcher.quoteReplacement(escape.group().translateEscapes()));
  }

  boolean hasText() {
    return inlineText != null || end > place.to();
  }

  List<String> lines() {
    if (inlineText != null) {
      return inlineText.lines().toList();
    }
    return place
        .source()
        .text()
        .substring(place.to(), end)
        .lines()
        .skip(1)
        .map(line -> ESCAPED_HEADING.matcher(line).replaceFirst("$1"))
        .toList();
  }

  String text() {
    return inlineText == null ? String.join("\n", lines()) : inlineText;
  }

  /** Returns the text of a section that takes no argument. */
  String textAlone() throws ComposeException {
    require(argument.isEmpty(), "takes its text on the lines below, or between backticks");
    return text();
  }

  /** Returns the argument of a section that takes no text. */
  String argumentAlone() throws ComposeException {
    require(!hasText(), "takes no lines below it, and no text between backticks");
    return argument;
  }

  void requireBare() throws ComposeException {
    require(argumentAlone().isEmpty(), "takes nothing after it");
  }

  /** Reads the argument, or a word of it, as a count. It is 1 if it is left out. */
  int count(String written) throws ComposeException {
    require(
        written.isEmpty() || COUNT.matcher(written).matches(),
        "takes a count from 1 to 99999, and any text on the lines below or between backticks");
    return written.isEmpty() ? 1 : Integer.parseInt(written);
  }

  void require(boolean holds, String otherwise) throws ComposeException {
    if (!holds) {
      throw mistake(otherwise);
    }
  }

  ComposeException mistake(String complaint) {
    return CaseFile.mistake(place, "'" + word + "' " + complaint);
  }
}
