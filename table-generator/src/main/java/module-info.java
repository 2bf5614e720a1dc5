/** Generates parsers, typed nodes and editor models from {@code .compose} files. */
@SuppressWarnings("requires-automatic") // JavaPoet's manifest fixes its name.
module dev.langbox.generator {
  requires transitive dev.langbox.dsl;
  requires com.palantir.javapoet;
  requires dev.langbox;
  requires java.compiler;
  requires static org.jspecify;

  exports dev.langbox.generator;
  exports dev.langbox.generator.cli;
}
