package dev.langbox.generator.workbench;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.dsl.Place;
import dev.langbox.dsl.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The layout of a file of cases, with no view on what its sections mean.
 *
 * <pre>
 * Any comment.
 * --- language Report        a section before the first case holds for all
 * === the name of a case
 * --- word argument
 * the section's body
 * </pre>
 */
record CaseFile(Source source, List<Section> defaults, List<Case> cases) {
  static final String CASE = "===";
  static final String SECTION = "---";

  private static final Pattern HEADING =
      Pattern.compile("(?<![^\\r\\n])(===|---)(?:[ \\t]+([^\\r\\n]*))?(?![^\\r\\n])");

  /** A case: its name, its heading and its sections. */
  record Case(String name, Place place, List<Section> sections) {}

  static CaseFile parse(Source source) throws ComposeException {
    CaseFile file = new CaseFile(source, new ArrayList<>(), new ArrayList<>());
    List<Section> sections = file.defaults();
    Matcher heading = HEADING.matcher(source.text());
    boolean found = heading.find();
    while (found) {
      Place place = new Place(source, heading.start(), heading.end());
      boolean startsCase = heading.group(1).equals(CASE);
      String title = heading.group(2) == null ? "" : heading.group(2).strip();
      found = heading.find();
      if (startsCase) {
        sections = new ArrayList<>();
        file.cases().add(new Case(title, place, sections));
      } else {
        int end = endOfBody(place, found ? heading.start() : source.text().length());
        sections.add(Section.of(title, place, end));
      }
    }
    if (file.cases().isEmpty()) {
      throw mistake(new Place(source, 0, 0), "this file has no case; one starts with '=== name'");
    }
    return file;
  }

  /** Blank lines at the end only set a section off from the next. */
  private static int endOfBody(Place heading, int limit) {
    String text = heading.source().text();
    int end = limit;
    while (end > heading.to() && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    while (end < limit && text.charAt(end) != '\r' && text.charAt(end) != '\n') {
      end++;
    }
    return end;
  }

  static ComposeException mistake(Place place, String message) {
    return new ComposeException(List.of(Diagnostic.error(place, message)));
  }
}
