package dev.langbox.generator.build;

import dev.langbox.generator.GeneratedFile;

/** A file that a build leaves on disk: a generated one, or a packed source. */
record OutputFile(GeneratedFile.Kind kind, String path, byte[] bytes) {
  static OutputFile of(GeneratedFile file) {
    return new OutputFile(file.kind(), file.path(), file.bytes());
  }
}
