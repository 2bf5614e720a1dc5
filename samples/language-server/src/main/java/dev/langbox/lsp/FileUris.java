package dev.langbox.lsp;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code file:} URIs as clients write them, which is often with too little escaped. */
final class FileUris {
  private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*+))?+(/.*)");

  /** One code point that a URI's path may not hold, or a percent sign that starts no escape. */
  private static final Pattern UNESCAPED = Pattern.compile("%(?!\\p{XDigit}{2})|[^\\w%/:.~-]");

  private FileUris() {}

  /** Returns null unless the URI names a file that this machine can reach by a path. */
  static @Nullable Path pathOf(String uri) {
    Matcher parts = FILE.matcher(uri);
    if (!parts.matches()) {
      return null;
    }
    String host = parts.group(1);
    boolean isLocal = host == null || host.equalsIgnoreCase("localhost");
    String path = UNESCAPED.matcher(parts.group(2)).replaceAll(raw -> escape(raw.group()));
    try {
      // Only from a URI does Java take a name's bytes as they are, whatever the locale.
      return Path.of(URI.create("file://" + (isLocal ? "" : host) + path));
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  private static String escape(String character) {
    StringBuilder escaped = new StringBuilder();
    for (byte next : character.getBytes(StandardCharsets.UTF_8)) {
      escaped.append("%%%02X".formatted(next));
    }
    return escaped.toString();
  }
}
