package dev.langbox.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;

/** The steps of a save. Each either happens whole, or touches only a temporary file. */
public interface Disk {
  /** The real one. */
  Disk REAL = new Disk() {};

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
        Path target = Files.exists(file.getKey()) ? file.getKey().toRealPath() : file.getKey();
        if (Files.exists(target) && !Files.isWritable(target)) {
          throw new IOException("it is read-only");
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
