package dev.langbox.generator.build;

import com.palantir.javapoet.JavaFile;
import dev.langbox.dsl.check.Composer;
import dev.langbox.generator.Generator;
import dev.langbox.table.TableFormat;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.UUID;

/** Tells one build of the generator from another, which a snapshot's version number cannot. */
final class Toolchain {
  private static final List<Class<?>> ONE_CLASS_OF_EACH_JAR =
      List.of(Composer.class, Generator.class, TableFormat.class, JavaFile.class);

  private Toolchain() {}

  /** Returns a text that changes with the code that is running. */
  static String identity() throws IOException {
    // The JDK decides what \p{L} matches.
    Fingerprint fingerprint = new Fingerprint().add("Java " + Runtime.version().feature());
    for (Class<?> type : ONE_CLASS_OF_EACH_JAR) {
      CodeSource origin = type.getProtectionDomain().getCodeSource();
      if (origin == null || !origin.getLocation().getProtocol().equals("file")) {
        return unknown();
      }
      try {
        addCode(Path.of(origin.getLocation().toURI()), fingerprint);
      } catch (URISyntaxException e) {
        return unknown();
      }
    }
    return fingerprint.finish();
  }

  private static void addCode(Path jarOrFolder, Fingerprint fingerprint) throws IOException {
    if (Files.isDirectory(jarOrFolder)) {
      for (Path file : SourceTree.find(jarOrFolder, ".class").values()) {
        fingerprint.addContent(file);
      }
    } else {
      fingerprint.addContent(jarOrFolder);
    }
  }

  /** Matches no earlier run, so code that cannot be read always generates. */
  private static String unknown() {
    return UUID.randomUUID().toString();
  }
}
