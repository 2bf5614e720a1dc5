package dev.langbox.generator.build;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A hash of a sequence of texts and files. */
final class Fingerprint {
  private final MessageDigest digest;

  Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform must have SHA-256", e);
    }
  }

  Fingerprint add(String text) {
    return add(text.getBytes(StandardCharsets.UTF_8));
  }

  /** A file that is gone counts as an empty one. */
  Fingerprint addContent(Path file) throws IOException {
    return add(Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0]);
  }

  private Fingerprint add(byte[] bytes) {
    // The length keeps the parts apart.
    digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
    digest.update(bytes);
    return this;
  }

  String finish() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
