package dev.langbox;

import dev.langbox.document.Limits;
import dev.langbox.file.Companion;
import dev.langbox.file.Disk;
import dev.langbox.file.Encoding;
import dev.langbox.tree.Layer;
import dev.langbox.view.Languages;
import dev.langbox.view.SnapshotView;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A plain text file, and the companion {@code NAME.langbox} beside it that records its boxes. Give
 * it to {@link EditorModel#load}. Line ends, the encoding and any byte-order mark stay as they are.
 * A source file is immutable: it holds what was read, or what was saved.
 */
public final class SourceFile {
  private final Path path;
  private final Encoding encoding;
  private final byte @Nullable [] bytes;
  private final String text;
  private final Companion companion;

  SourceFile(
      Path path, Encoding encoding, byte @Nullable [] bytes, String text, Companion companion) {
    this.path = path;
    this.encoding = encoding;
    this.bytes = bytes;
    this.text = text;
    this.companion = companion;
  }

  /**
   * Reads UTF-8, or whichever UTF a byte-order mark names.
   *
   * @throws IOException if the text cannot be read; for bytes that do not decode, it gives the
   *     line, the column and the cause. A bad companion only makes {@link EditorModel#load} warn.
   */
  public static SourceFile read(Path path) throws IOException {
    return decode(path, null);
  }

  /** Like {@link #read(Path)}, for a file that is in some charset unless it has a mark. */
  public static SourceFile read(Path path, Charset charset) throws IOException {
    return decode(path, Objects.requireNonNull(charset, "charset"));
  }

  /** Returns an empty UTF-8 file. Nothing is read or written until it is saved. */
  public static SourceFile empty(Path path) {
    return new SourceFile(
        Objects.requireNonNull(path, "path"), Encoding.DEFAULT, new byte[0], "", Companion.NONE);
  }

  /** Reads only the companion, for a text that another program holds, such as a language client. */
  public static SourceFile of(Path path, String text) {
    return new SourceFile(
        path, Encoding.DEFAULT, null, text, readCompanion(companionOf(path), text));
  }

  private static SourceFile decode(Path path, @Nullable Charset named) throws IOException {
    if (Files.notExists(path)) {
      throw new NoSuchFileException(path.toString(), null, "there is no such file");
    }
    if (Files.isDirectory(path)) {
      throw new IOException(path + ": this is a folder");
    }
    if (!Files.isReadable(path)) {
      throw new AccessDeniedException(path.toString(), null, "there is no permission to read it");
    }
    if (Files.size(path) > Limits.MAX_FILE_BYTES) {
      throw new IOException(
          path
              + ": the file has more than "
              + Limits.MAX_FILE_BYTES
              + " bytes, which is the limit");
    }
    byte[] bytes = Files.readAllBytes(path);
    Encoding encoding = Encoding.of(bytes, named, path);
    String text = encoding.decode(bytes, path);
    return new SourceFile(path, encoding, bytes, text, readCompanion(companionOf(path), text));
  }

  private static Companion readCompanion(Path file, String text) {
    try {
      return Files.size(file) > Limits.MAX_FILE_BYTES
          ? Companion.unreadable(": too large")
          : Companion.read(new String(Files.readAllBytes(file), StandardCharsets.UTF_8), text);
    } catch (NoSuchFileException e) {
      return Companion.NONE;
    } catch (IOException e) {
      return Companion.unreadable(": cannot be read (" + e.getMessage() + ")");
    }
  }

  private static Path companionOf(Path file) {
    return file.resolveSibling(file.getFileName() + ".langbox");
  }

  /** Returns where the text is. */
  public Path path() {
    return path;
  }

  /** Returns the text, without a byte-order mark. */
  public String text() {
    return text;
  }

  /** Returns the encoding. */
  public Charset charset() {
    return encoding.charset();
  }

  Optional<String> warning(Languages languages) {
    String warning = companion.warning(languages.all());
    return warning.isEmpty() ? Optional.empty() : Optional.of(companionOf(path) + warning);
  }

  /** Returns this file under another path, for a copy in the same encoding. */
  public SourceFile at(Path other) {
    return new SourceFile(
        Objects.requireNonNull(other, "other"), encoding, bytes, text, Companion.NONE);
  }

  /**
   * Writes a snapshot's text and companion, each atomically. Any thread may do this. A companion
   * that could not be understood is kept as {@code NAME.langbox.bak}.
   *
   * @return the file as it is now
   * @throws IOException if the encoding lacks a character, or writing fails; the file then holds
   *     its old text or the new one, whole
   */
  public SourceFile save(Snapshot<?> snapshot) throws IOException {
    return save(snapshot, Disk.REAL);
  }

  SourceFile save(Snapshot<?> snapshot, Disk disk) throws IOException {
    // Some legacy encodings have two spellings of a character.
    boolean isUnchanged = bytes != null && snapshot.text().equals(text);
    return write(
        (SnapshotView<?>) snapshot,
        isUnchanged ? bytes : encoding.encode(snapshot.text(), path),
        disk);
  }

  /** Like {@link #save}, but writes only the companion, as another program writes the text. */
  public SourceFile saveCompanion(Snapshot<?> snapshot) throws IOException {
    return write((SnapshotView<?>) snapshot, null, Disk.REAL);
  }

  private SourceFile write(SnapshotView<?> view, byte @Nullable [] encoded, Disk disk)
      throws IOException {
    Companion record = Companion.of(view.document(), view.history());
    Path recordPath = companionOf(path);
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    if (encoded != null) {
      contents.put(path, encoded);
    }
    try {

      if (!companion.isUnderstoodBy(view.languages().all())
          && Files.isRegularFile(recordPath)
          && Files.isReadable(recordPath)) {
        contents.put(
            recordPath.resolveSibling(recordPath.getFileName() + ".bak"),
            Files.readAllBytes(recordPath));
      }
      if (needsRecord(view)) {
        contents.put(recordPath, record.write(view.text()).getBytes(StandardCharsets.UTF_8));
      }
      disk.replace(contents, path);
      if (!needsRecord(view)) {
        disk.delete(recordPath);
      }
    } catch (IOException e) {
      throw new IOException(
          path + ": cannot be saved: " + (e instanceof FileSystemException ? e : e.getMessage()),
          e);
    }
    return new SourceFile(path, encoding, encoded, view.text(), record);
  }

  /** Whether opening the text alone could give anything else than a snapshot. */
  static boolean needsRecord(SnapshotView<?> view) {
    Layer root = view.document().root();
    Languages languages = view.languages();
    return root.boxes().size() > 0
        || root.errors() > 0
        || !view.history().refusals().isEmpty()
        || !languages.quoted().isEmpty()
        || languages.embeddings().stream()
            .anyMatch(embedding -> !embedding.eagerTokens().isEmpty());
  }

  Companion companion() {
    return companion;
  }
}
