package dev.langbox.evaluation.support;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The one place where files become text. Each failure's message starts with the file's name. The
 * runtime's {@code SourceFile} will not do, since a file of bases can pass its limit on size.
 */
public final class TextFiles {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private TextFiles() {}

  /** Reads UTF-8, or the UTF-16 or UTF-32 that a byte-order mark declares, and drops the mark. */
  public static String read(Path file) throws IOException {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      throw explain(file, e);
    }
    Charset charset = declaredCharset(bytes);
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    boolean undecodable = charset.newDecoder().decode(input, output, true).isError();
    String text = output.flip().toString();
    if (text.indexOf(0) == 0 || text.indexOf(0) == 1) {
      throw new IOException(
          file + ":1: binary, or UTF-16 with no byte-order mark; save the file as UTF-8");
    }
    if (undecodable) {
      throw new IOException(
          String.format(
              Locale.ROOT,
              "%s:%d: the byte 0x%02X is not %s; save the file as UTF-8",
              file,
              (text + "?").lines().count(),
              bytes[input.position()],
              charset));
    }
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  /** Writes UTF-8, and makes the folder if need be. */
  public static void write(Path file, String text) throws IOException {
    try {
      Path folder = file.getParent();
      if (folder != null && !Files.exists(folder)) {
        Files.createDirectories(folder);
      }
      Files.writeString(file, text);
    } catch (IOException e) {
      throw explain(file, e);
    }
  }

  /** Puts the cause in words, since the JDK's message is often just the path. */
  public static IOException explain(Path file, IOException e) {
    String cause = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
    if (e instanceof NoSuchFileException) {
      cause = "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission denied";
    }
    return new IOException(file + ": " + (cause == null ? e : cause), e);
  }

  private static Charset declaredCharset(byte[] bytes) {
    // The little-endian mark of UTF-32 starts with that of UTF-16, so it goes first.
    for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
      Charset charset = Charset.forName(name);
      byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
      if (Arrays.equals(mark, Arrays.copyOf(bytes, Math.min(mark.length, bytes.length)))) {
        return charset;
      }
    }
    return StandardCharsets.UTF_8;
  }
}
