/** The {@code .compose} language: its sources, and the diagnostics that they can give. */
@SuppressWarnings("module") // The generator is compiled later.
module dev.langbox.dsl {
  requires java.compiler;
  requires static org.jspecify;

  exports dev.langbox.dsl;
  exports dev.langbox.dsl.check to
      dev.langbox.generator;
  exports dev.langbox.dsl.model to
      dev.langbox.generator;
}
