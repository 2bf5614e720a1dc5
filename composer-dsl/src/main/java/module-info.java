/** Reads {@code .compose} files into a checked, immutable model. */
module dev.langbox.dsl {
  requires static org.jspecify;

  exports dev.langbox.dsl;
  exports dev.langbox.dsl.model;
}
