package dev.langbox;

import dev.langbox.boxes.engine.BoxEngine;
import dev.langbox.file.Companion;
import dev.langbox.file.CompanionFile;
import dev.langbox.file.Disk;
import dev.langbox.file.Encoding;
import dev.langbox.file.Warning;
import dev.langbox.file.Warning.Cause;
import dev.langbox.view.SnapshotView;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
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
  private final @Nullable Companion companion;

  private record Described(Cause cause, String message) implements LoadWarning {
    @Override
    public String toString() {
      return message;
    }
  }

  SourceFile(
      Path path,
      Encoding encoding,
      byte @Nullable [] bytes,
      String text,
      @Nullable Companion companion) {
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
        Objects.requireNonNull(path, "path"), Encoding.DEFAULT, new byte[0], "", null);
  }

  /**
   * Reads only the companion, for a text that another program holds, such as a language client. The
   * encoding is UTF-8.
   */
  public static SourceFile of(Path path, String text) {
    return new SourceFile(path, Encoding.DEFAULT, null, text, CompanionFile.of(path).read(text));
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
    Encoding encoding = Encoding.of(path, named);
    encoding.checkLength(path);
    byte[] bytes = Files.readAllBytes(path);
    String text = encoding.decode(bytes, path);
    return new SourceFile(path, encoding, bytes, text, CompanionFile.of(path).read(text));
  }

  /** Returns where the text is. */
  public Path path() {
    return path;
  }

  /** Returns where the companion is, or would be. That of a symbolic link is beside its target. */
  public Path companionPath() {
    return CompanionFile.of(path).path();
  }

  /** Returns the text, without a byte-order mark. */
  public String text() {
    return text;
  }

  /** Returns the encoding. */
  public Charset charset() {
    return encoding.charset();
  }

  /** Returns this file under another path, for a copy in the same encoding. */
  public SourceFile at(Path other) {
    return new SourceFile(Objects.requireNonNull(other, "other"), encoding, bytes, text, null);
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
    // The record has to hold under any policy, and all but the manual one open a text alike.
    BoxEngine opener =
        new BoxEngine(
            Policy.standard().settings(), view.languages().embeddings(), view.languages().quoted());
    Companion record = Companion.of(view.document(), view.history(), opener);
    CompanionFile recordFile = CompanionFile.of(path);
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    if (encoded != null) {
      contents.put(path, encoded);
    }
    try {
      contents.putAll(recordFile.contents(record, view.text(), opener));
      disk.replace(contents, path);
      if (record == null && Files.isRegularFile(recordFile.path())) {
        disk.delete(recordFile.path());
      }
    } catch (IOException e) {
      throw new IOException(path + ": cannot be saved: " + Disk.reasonOf(e), e);
    }
    return new SourceFile(path, encoding, encoded, view.text(), record);
  }

  LoadWarning describe(Warning warning) {
    return new Described(
        LoadWarning.Cause.valueOf(warning.cause().name()), warning.messageFor(companionPath()));
  }

  @Nullable Companion companion() {
    return companion;
  }
}
