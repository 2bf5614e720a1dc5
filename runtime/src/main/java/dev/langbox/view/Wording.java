package dev.langbox.view;

import dev.langbox.table.Grammar;
import dev.langbox.table.Indentation;
import dev.langbox.table.Symbol;
import dev.langbox.table.Tables;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The words for a grammar's symbols, and for pieces of text.
 *
 * @param isBox whether the text is only a part of its document
 */
record Wording(Grammar grammar, boolean isBox) {
  /** Text is quoted up to this length. */
  private static final int MAX_QUOTED = 30;

  /** A list names this many things, and counts the rest. */
  static final int MAX_LISTED = 4;

  private static final Pattern WORD_BOUNDARY =
      Pattern.compile("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|_+");

  private static final Pattern VOWEL = Pattern.compile("[aeio]|u(?!s|ni)");

  /** Names a symbol: a literal in quotes, and anything else in plain words with an article. */
  String of(int symbol) {
    Indentation layout = grammar.tables().lexer().indentation();
    Symbol named = grammar.symbol(symbol);
    BitSet starters = grammar.starters().of(symbol);
    if (symbol == Tables.END) {
      return isBox ? "the end of the " + grammar.name() + " text" : "the end of the text";
    } else if (!named.description().isEmpty()) {
      return named.description();
    } else if (symbol == layout.newline()) {
      return "the end of the line";
    } else if (layout.isLayout(symbol)) {
      return symbol == layout.indent() ? "an indented block" : "the end of the block";
    } else if (named.isLiteral()) {
      return quoted(named.spelling());
    } else if (starters.cardinality() == 1 && !starters.get(symbol)) {
      // A person writes `catch` next, and not a catch clause.
      return of(starters.nextSetBit(0));
    } else if (named.role() == Symbol.Role.LIST || named.role() == Symbol.Role.GROUP) {
      return of(firstOfShortest(named));
    }
    return plain(named.name());
  }

  private int firstOfShortest(Symbol helper) {
    int[] symbols = grammar.production(helper.shortestProduction()).symbols();
    return symbols.length == 0 ? Tables.END : symbols[0];
  }

  /** Turns {@code VariableName} into "a variable name". */
  static String plain(String name) {
    String words = WORD_BOUNDARY.matcher(name).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    return (VOWEL.matcher(words).lookingAt() ? "an " : "a ") + words;
  }

  /** Quotes the start of a text. A character that cannot be seen is named by its code. */
  static String quoted(String text) {
    int first = text.isEmpty() ? ' ' : text.codePointAt(0);
    if (first == '\n' || first == '\r') {
      return "end of the line";
    } else if (isInvisible(first) && text.codePoints().allMatch(each -> each == first)) {
      String name = Character.getName(first);
      return code(first) + (name == null ? "" : " (" + name.toLowerCase(Locale.ROOT) + ")");
    }
    StringBuilder shown = new StringBuilder();
    int offset = 0;
    while (offset < Math.min(text.length(), MAX_QUOTED)
        && "\r\n".indexOf(text.charAt(offset)) < 0) {
      int character = text.codePointAt(offset);
      shown.append(
          isInvisible(character) ? "<" + code(character) + ">" : Character.toString(character));
      offset += Character.charCount(character);
    }
    char quote = shown.indexOf("\"") >= 0 && shown.indexOf("'") < 0 ? '\'' : '"';
    return quote + shown.toString() + (text.substring(offset).isBlank() ? "" : "...") + quote;
  }

  private static String code(int character) {
    return String.format(Locale.ROOT, "U+%04X", character);
  }

  private static boolean isInvisible(int character) {
    return switch (Character.getType(character)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.UNASSIGNED,
          Character.SPACE_SEPARATOR,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          character != ' ' && character != '\t';
      default -> false;
    };
  }

  /** Joins the first few phrases with commas and a last word, and counts the rest. */
  static String list(List<String> phrases, String lastWord) {
    int last = Math.min(phrases.size(), MAX_LISTED) - 1;
    if (last < 1) {
      return String.join("", phrases);
    }
    return String.join(", ", phrases.subList(0, last))
        + (" " + lastWord + " ")
        + (phrases.size() > MAX_LISTED ? (phrases.size() - last) + " more" : phrases.get(last));
  }
}
