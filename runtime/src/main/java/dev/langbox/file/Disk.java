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

  /** Writes a new file through to the device, with the permissions of the one it will replace. */
  default void create(Path temporary, byte[] bytes, Path replaced) throws IOException {
    try (FileChannel channel =
        FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      if (Files.exists(replaced)
          && replaced.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(replaced));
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
   * none. A link is followed, and stays a link.
   */
  default void replace(Map<Path, byte[]> contents) throws IOException {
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
        create(temporary, file.getValue(), target);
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
