package dev.langbox.generator.build;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.dsl.Place;
import dev.langbox.dsl.Source;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Decodes a grammar writer's files the same way on every platform. */
public final class SourceDecoder {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final List<Charset> MARKED =
      List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);

  private SourceDecoder() {}

  /**
   * Decodes UTF-8, or UTF-16 that starts with a byte order mark. A mark is not part of the text.
   *
   * @throws ComposeException at the first bytes that do not decode
   */
  public static Source decode(String name, byte[] bytes) throws ComposeException {
    Optional<Charset> marked = markOf(bytes);
    if (marked.isPresent()) {
      int start = BYTE_ORDER_MARK.getBytes(marked.get()).length;
      return decode(name, Arrays.copyOfRange(bytes, start, bytes.length), marked.get());
    }
    // Such text is valid UTF-8, but every second character would be reported as a mistake.
    if (bytes.length >= 2 && (bytes[0] == 0 || bytes[1] == 0)) {
      Place start = new Place(new Source(name, ""), 0, 0);
      throw mistake(start, "this looks like UTF-16 with no byte order mark");
    }
    return decode(name, bytes, StandardCharsets.UTF_8);
  }

  private static Source decode(String name, byte[] bytes, Charset charset) throws ComposeException {
    // This text has a replacement character at each fault, so the message can show the line.
    Source source = new Source(name, new String(bytes, charset));
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(in, out, true);
    if (!result.isError()) {
      return source;
    }
    String found =
        HexFormat.ofDelimiter(" ")
            .withPrefix("0x")
            .withUpperCase()
            .formatHex(bytes, in.position(), in.position() + result.length());
    Place place = new Place(source, out.position(), out.position() + 1);
    throw mistake(place, found + " is not valid " + charset.name());
  }

  /** Encodes a file's new text as its old bytes were. */
  public static byte[] encodeLike(byte[] old, String text) {
    return markOf(old)
        .map((BYTE_ORDER_MARK + text)::getBytes)
        .orElseGet(() -> text.getBytes(StandardCharsets.UTF_8));
  }

  private static Optional<Charset> markOf(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
      if (Arrays.equals(mark, Arrays.copyOf(bytes, Math.min(mark.length, bytes.length)))) {
        return Optional.of(charset);
      }
    }
    return Optional.empty();
  }

  private static ComposeException mistake(Place place, String cause) {
    return new ComposeException(
        List.of(Diagnostic.error(place, cause + "; save the file as UTF-8")));
  }
}
