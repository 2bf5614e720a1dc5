package dev.langbox.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/** The steps of a save. Each either happens whole, or touches only a temporary file. */
public interface Disk {
  /** The real one. */
  Disk REAL = new Disk() {};

  /** So many links in a row are taken for a loop, as Linux takes them. */
  int MAX_LINKS = 40;

  /** Returns the file that a link leads to, which need not exist, or else the path itself. */
  static Path targetOf(Path path) {
    Path target = path;
    try {
      for (int i = 0; i < MAX_LINKS && Files.isSymbolicLink(target); i++) {
        target = target.resolveSibling(Files.readSymbolicLink(target));
      }
      return target;
    } catch (IOException e) {
      return path;
    }
  }

  /** Says why a step failed, without the name of a temporary file. */
  static String reasonOf(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "there is no permission";
    }
    if (e instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    return Objects.toString(
        e instanceof FileSystemException failure ? failure.getReason() : e.getMessage(),
        e.toString());
  }

  /** Writes a new file through to the device, with the permissions of another, if that exists. */
  default void create(Path temporary, byte[] bytes, Path like) throws IOException {
    try (FileChannel channel =
        FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      if (Files.exists(like)
          && like.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(like));
      }
      for (ByteBuffer left = ByteBuffer.wrap(bytes); left.hasRemaining(); ) {
        channel.write(left);
      }
      channel.force(true);
    }
  }

  default void rename(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
  }

  default void delete(Path file) throws IOException {
    Files.deleteIfExists(file);
  }

  /**
   * Replaces files in order. All are written beside their targets first, so a full disk changes
   * none. A link is followed, and stays a link. A new file quotes the text, so it gets its
   * permissions.
   */
  default void replace(Map<Path, byte[]> contents, Path text) throws IOException {
    Map<Path, Path> targets = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, byte[]> file : contents.entrySet()) {
        Path target = targetOf(file.getKey());
        if (Files.exists(target) && !Files.isWritable(target)) {
          throw new IOException(target.getFileName() + " is read-only");
        }
        Path temporary =
            target.resolveSibling(".langbox-" + Long.toHexString(new Random().nextLong()) + ".tmp");
        targets.put(temporary, target);
        create(temporary, file.getValue(), Files.exists(target) ? target : text);
      }
      for (Map.Entry<Path, Path> move : targets.entrySet()) {
        rename(move.getKey(), move.getValue());
      }
    } finally {
      for (Path temporary : targets.keySet()) {
        delete(temporary);
      }
    }
  }
}
