package dev.langbox.generator;

import dev.langbox.generator.java.JavaPackage;

/** Gives the tests of single stages what only the whole generator can make. */
public final class GeneratedFiles {
  private GeneratedFiles() {}

  public static GeneratedFile source(JavaPackage.File file) {
    return Generator.source(file);
  }
}
