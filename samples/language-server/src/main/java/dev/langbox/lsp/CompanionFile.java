package dev.langbox.lsp;

import dev.langbox.EditorModel;
import dev.langbox.LoadWarning;
import dev.langbox.Snapshot;
import dev.langbox.SourceFile;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code NAME.langbox} beside a document's file. The client owns that file itself. */
final class CompanionFile {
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
    return Files.exists(path());
  }

  /**
   * Whether the document's file holds a text. No message says that a client has reloaded a file.
   */
  boolean isBeside(String text) {
    try {
      return SourceFile.read(source).text().equals(text);
    } catch (IOException e) {
      return false;
    }
  }

  /** Gives an editor a text with the recorded boxes, and returns any warning about them. */
  Optional<LoadWarning> load(String text, EditorModel<?> editor) {
    return editor.load(SourceFile.of(source, text));
  }

  void save(Snapshot<?> snapshot) throws IOException {
    SourceFile.of(source, snapshot.text()).saveCompanion(snapshot);
  }

  private Path path() {
    return SourceFile.empty(source).companionPath();
  }

  @Override
  public String toString() {
    return path().toString();
  }
}
