package dev.langbox.dsl.pattern;

import java.util.ArrayList;
import java.util.List;

/** Reads the parts of a pattern that match one code point: characters, escapes and classes. */
final class CharacterParser {
  private static final CodePoints DIGITS = CodePoints.ofPairs("09");
  private static final CodePoints SPACES = CodePoints.ofPairs("\t\r  ");
  private static final CodePoints WORD = CodePoints.ofPairs("09AZ__az");
  private static final CodePoints WITHIN_LINE = CodePoints.ofPairs("\n\n\r\r").complement();

  private final PatternReader reader;
  private final boolean ignoresCase;

  CharacterParser(PatternReader reader, boolean ignoresCase) {
    this.reader = reader;
    this.ignoresCase = ignoresCase;
  }

  CodePoints set() {
    if (reader.accept('.')) {
      return WITHIN_LINE;
    }
    if (reader.peek() == '[') {
      return bracketed();
    }
    return atNamedSet() ? namedSet() : cased(CodePoints.of(reader.character()));
  }

  private CodePoints bracketed() {
    int from = reader.offset();
    reader.next();
    boolean negated = reader.accept('^');
    List<CodePoints> members = new ArrayList<>();
    while (!reader.accept(']')) {
      if (reader.peek() == PatternReader.END) {
        throw reader.fail(from, "this class has no closing ']'");
      }
      members.add(atNamedSet() ? namedSet() : cased(range()));
    }
    CodePoints set = CodePoints.union(members);
    return negated ? set.complement() : set;
  }

  private CodePoints range() {
    int from = reader.offset();
    int first = reader.character();
    int afterDash = reader.peekSecond();
    if (afterDash == ']' || afterDash == PatternReader.END || !reader.accept('-')) {
      return CodePoints.of(first);
    }
    if (atNamedSet()) {
      namedSet();
      throw reader.fail(from, "a range must end in one character; write \\- for a hyphen");
    }
    int last = reader.character();
    if (last < first) {
      throw reader.fail(from, "this range ends before it starts");
    }
    return CodePoints.range(first, last);
  }

  private boolean atNamedSet() {
    return reader.peek() == '\\' && "dswpDSWP".indexOf(reader.peekSecond()) >= 0;
  }

  /** Other cases are added before negating, so a negated set excludes a letter in every case. */
  private CodePoints namedSet() {
    int from = reader.offset();
    reader.next();
    int letter = reader.next();
    CodePoints set =
        switch (Character.toLowerCase(letter)) {
          case 'd' -> DIGITS;
          case 's' -> SPACES;
          case 'w' -> WORD;
          default -> cased(category(from));
        };
    return Character.isUpperCase(letter) ? set.complement() : set;
  }

  private CodePoints category(int from) {
    String name = reader.accept('{') ? reader.name().text() : "";
    if (name.isEmpty() || !reader.accept('}')) {
      throw reader.fail(from, "expected a Unicode category in braces, as in \\p{L}");
    }
    return UnicodeCategories.named(name)
        .orElseThrow(() -> reader.fail(from, "unknown Unicode general category '" + name + "'"));
  }

  private CodePoints cased(CodePoints set) {
    return ignoresCase ? LetterCase.anyCase(set) : set;
  }
}
