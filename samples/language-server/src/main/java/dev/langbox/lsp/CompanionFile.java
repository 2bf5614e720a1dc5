package dev.langbox.lsp;

import dev.langbox.EditorModel;
import dev.langbox.Snapshot;
import dev.langbox.SourceFile;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The {@code NAME.langbox} beside a document's file. The client owns that file, and {@link
 * SourceFile} always reads and writes the pair, so it is given copies in a temporary folder.
 */
final class CompanionFile {
  private static final String SUFFIX = ".langbox";
  private static final String BACKUP_SUFFIX = SUFFIX + ".bak";

  private final Path source;

  private CompanionFile(Path source) {
    this.source = source;
  }

  /** Returns null unless the URI names a local file. */
  static @Nullable CompanionFile of(String uri) {
    try {
      URI parsed = new URI(uri);
      return "file".equalsIgnoreCase(parsed.getScheme())
          ? new CompanionFile(Path.of(URI.create(parsed.toASCIIString())))
          : null;
    } catch (URISyntaxException | IllegalArgumentException e) {
      return null;
    }
  }

  boolean exists() {
    return Files.exists(beside(source, SUFFIX));
  }

  /** Whether the document's file holds a text. */
  boolean isBeside(String text) {
    try {
      return SourceFile.read(source).text().equals(text);
    } catch (IOException e) {
      return false;
    }
  }

  /** Gives an editor a text with the recorded boxes, and returns any warning about them. */
  Optional<String> load(String text, EditorModel<?> editor) throws IOException {
    try (Scratch scratch = Scratch.create()) {
      SourceFile copy = copyTo(scratch, text);
      editor.load(copy);
      return copy.warning()
          .map(warning -> warning.replace(copy.path().toString(), source.toString()));
    }
  }

  void save(Snapshot<?> snapshot) throws IOException {
    try (Scratch scratch = Scratch.create()) {
      Path copy = copyTo(scratch, snapshot.text()).save(snapshot).path();
      if (Files.exists(beside(copy, BACKUP_SUFFIX))) {
        install(beside(copy, BACKUP_SUFFIX), beside(source, BACKUP_SUFFIX));
      }
      if (Files.exists(beside(copy, SUFFIX))) {
        install(beside(copy, SUFFIX), beside(source, SUFFIX));
      } else {
        Files.deleteIfExists(beside(source, SUFFIX));
      }
    }
  }

  private SourceFile copyTo(Scratch scratch, String text) throws IOException {
    Path copy = Files.write(scratch.folder.resolve("text"), text.getBytes(StandardCharsets.UTF_8));
    if (exists()) {
      Files.copy(beside(source, SUFFIX), beside(copy, SUFFIX));
    }
    return SourceFile.read(copy);
  }

  /** A move is atomic only within one file system, so the bytes first go next to the target. */
  private void install(Path file, Path target) throws IOException {
    Path staged = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      Files.copy(file, staged);
      // A companion quotes parts of its text, and so must be no easier to read.
      if (Files.exists(source)
          && source.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(staged, Files.getPosixFilePermissions(source));
      }
      Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(staged);
    }
  }

  private static Path beside(Path file, String suffix) {
    return file.resolveSibling(file.getFileName() + suffix);
  }

  @Override
  public String toString() {
    return beside(source, SUFFIX).toString();
  }

  private record Scratch(Path folder) implements Closeable {
    static Scratch create() throws IOException {
      return new Scratch(Files.createTempDirectory("langbox"));
    }

    @Override
    public void close() throws IOException {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
        for (Path file : files) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }
}
