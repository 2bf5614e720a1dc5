package dev.langbox.evaluation.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts SQL into statements. It uses no grammar, so it favours none and copes with broken SQL. */
public final class SqlScripts {
  private static final Pattern WORD =
      Pattern.compile(
          "(?<comment>--[^\\n]*|/\\*.*?\\*/)|'[^']*'|\"[^\"]*\"|`[^`]*`|\\[[^\\]]*]|\\w+|\\S",
          Pattern.DOTALL);

  /** Matches a statement's first words, joined by blanks. */
  private static final Pattern TRIGGER =
      Pattern.compile("(EXPLAIN (QUERY PLAN )?)?CREATE (TEMP |TEMPORARY )?TRIGGER ");

  private static final int LONGEST_TRIGGER_OPENING = 6;

  private SqlScripts() {}

  /**
   * Returns the statements in a part of a text, without their semicolons or comments round them.
   */
  public static List<Span> statements(String text, Span script) {
    List<Span> statements = new ArrayList<>();
    List<String> words = new ArrayList<>();
    int from = 0;
    int to = 0;
    Matcher word = WORD.matcher(text).region(script.from(), script.to());
    while (word.find()) {
      if (word.group().equals(";") && !isOpenTrigger(words)) {
        if (!words.isEmpty()) {
          statements.add(new Span(from, to));
        }
        words.clear();
      } else if (word.start("comment") < 0) {
        from = words.isEmpty() ? word.start() : from;
        to = word.end();
        words.add(word.group().toUpperCase(Locale.ROOT));
      }
    }
    if (!words.isEmpty()) {
      statements.add(new Span(from, to));
    }
    return statements;
  }

  /** A trigger's body holds semicolons, and ends at the first END that follows one. */
  private static boolean isOpenTrigger(List<String> words) {
    int size = words.size();
    String opening = String.join(" ", words.subList(0, Math.min(size, LONGEST_TRIGGER_OPENING)));
    return TRIGGER.matcher(opening + " ").lookingAt()
        && !words.subList(size - 2, size).equals(List.of(";", "END"));
  }
}
