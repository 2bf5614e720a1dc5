package dev.langbox.generator.support;

import java.util.Locale;

/** Writes the names of tokens as a grammar does. */
public final class TokenNames {
  private TokenNames() {}

  /** Returns whether a token has no declared name, and is called by its text in quotes. */
  public static boolean isLiteral(String name) {
    return name.startsWith("\"");
  }

  /** Returns how a message refers to a token. */
  public static String shown(String name) {
    return isLiteral(name) ? written(name) : "'" + name + "'";
  }

  /** Returns a name as it is, or a literal with the escapes that it needs. */
  public static String written(String name) {
    if (!isLiteral(name)) {
      return name;
    }
    StringBuilder literal = new StringBuilder("\"");
    for (char c : name.substring(1, name.length() - 1).toCharArray()) {
      switch (c) {
        case '"', '\\' -> literal.append('\\').append(c);
        case '\n' -> literal.append("\\n");
        case '\r' -> literal.append("\\r");
        case '\t' -> literal.append("\\t");
        default ->
            literal.append(
                Character.isISOControl(c) ? String.format(Locale.ROOT, "\\x%02X", (int) c) : c);
      }
    }
    return literal.append('"').toString();
  }
}
