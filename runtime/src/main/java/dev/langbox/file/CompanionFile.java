package dev.langbox.file;

import dev.langbox.boxes.engine.BoxEngine;
import dev.langbox.document.Limits;
import dev.langbox.file.Warning.Cause;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The place of a text file's companion. */
public record CompanionFile(Path path) {
  private static final int MAX_BYTES = Limits.MAX_LENGTH;

  /** A link shares the companion of the file that it leads to. */
  public static CompanionFile of(Path text) {
    Path target = Disk.targetOf(text);
    return new CompanionFile(target.resolveSibling(target.getFileName() + ".langbox"));
  }

  /** Returns null if there is none. */
  public @Nullable Companion read(String text) {
    if (!Files.exists(path)) {
      return null;
    }
    try {
      if (!Files.isRegularFile(path)) {
        return Companion.unreadable(Cause.DAMAGED, 0, "this is not a file");
      }
      return Files.size(path) > MAX_BYTES
          ? Companion.unreadable(
              Cause.DAMAGED, 0, "it has more than " + MAX_BYTES + " bytes, which is the limit")
          : Companion.read(new String(Files.readAllBytes(path), StandardCharsets.UTF_8), text);
    } catch (IOException e) {
      return Companion.unreadable(Cause.DAMAGED, 0, "cannot be read: " + Disk.reasonOf(e));
    }
  }

  /**
   * Returns the files that a save writes, in order: a copy of the present companion if a
   * composition would lose some of it, and the new one if there is any.
   */
  public Map<Path, byte[]> contents(@Nullable Companion record, String text, BoxEngine engine)
      throws IOException {
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    Companion present = read(text);
    if (present != null
        && present.lossIn(engine) != null
        && Files.isRegularFile(path)
        && Files.isReadable(path)) {
      contents.put(path.resolveSibling(path.getFileName() + ".bak"), Files.readAllBytes(path));
    }
    if (record != null) {
      contents.put(path, record.write(text).getBytes(StandardCharsets.UTF_8));
    }
    return contents;
  }
}
