package dev.langbox.generator;

import java.util.Arrays;

/** A file for the build to write. It is immutable. */
public final class GeneratedFile {
  /** What a build does with a file. */
  public enum Kind {
    /** Java, to be compiled. */
    SOURCE,
    /** Data, which goes on the class path as it is. */
    RESOURCE
  }

  private final Kind kind;
  private final String path;
  private final byte[] bytes;

  /** Takes the array over. */
  GeneratedFile(Kind kind, String path, byte[] bytes) {
    this.kind = kind;
    this.path = path;
    this.bytes = bytes;
  }

  /** {@return whether this is a source or a resource} */
  public Kind kind() {
    return kind;
  }

  /** {@return the path from the root of its kind, such as {@code com/acme/Script.java}} */
  public String path() {
    return path;
  }

  /** {@return a copy of the content} A source is pure ASCII. */
  public byte[] bytes() {
    return bytes.clone();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof GeneratedFile file
        && kind == file.kind
        && path.equals(file.path)
        && Arrays.equals(bytes, file.bytes);
  }

  @Override
  public int hashCode() {
    return 31 * path.hashCode() + Arrays.hashCode(bytes);
  }

  @Override
  public String toString() {
    return path + " (" + bytes.length + " bytes)";
  }
}
