package dev.langbox.generator;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file for the build to write. It is immutable. */
public final class GeneratedFile {
  /** What a build does with a file. */
  public enum Kind {
    /** It is compiled. */
    SOURCE,
    /** It goes on the class path as it is. */
    RESOURCE
  }

  private final Kind kind;
  private final String path;
  private final byte[] bytes;

  /** Makes a file; its path starts at the root of its kind, with {@code /} between folders. */
  public GeneratedFile(Kind kind, String path, byte[] bytes) {
    this.kind = Objects.requireNonNull(kind, "kind");
    this.path = Objects.requireNonNull(path, "path");
    this.bytes = bytes.clone();
  }

  /** Returns whether this is a source or a resource. */
  public Kind kind() {
    return kind;
  }

  /** Returns the path from the root of its kind, such as {@code com/acme/Script.java}. */
  public String path() {
    return path;
  }

  /** Returns a copy of the content. */
  public byte[] bytes() {
    return bytes.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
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
