package dev.langbox.generator.build;

import dev.langbox.dsl.model.Source;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads which package a source declares. */
final class PackageClause {
  private static final String KEYWORD = "package";
  private static final Pattern PIECE =
      Pattern.compile("//[^\\r\\n]*|/\\*(?s:.*?)\\*/|([^\\s/;]+)|(;)");

  private PackageClause() {}

  /** Returns the package of a source that the composer has accepted. */
  static String of(Source source) {
    StringBuilder clause = new StringBuilder();
    Matcher pieces = PIECE.matcher(source.text());
    while (pieces.find() && pieces.group(2) == null) {
      clause.append(Objects.requireNonNullElse(pieces.group(1), ""));
    }
    return clause.substring(clause.indexOf(KEYWORD) + KEYWORD.length());
  }
}
