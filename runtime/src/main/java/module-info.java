/** The Langbox runtime: an incremental parser, automatic language boxes and an editor model. */
@SuppressWarnings("module")
module dev.langbox {
  requires static org.jspecify;

  exports dev.langbox;
  exports dev.langbox.spi;
  exports dev.langbox.inspect to
      dev.langbox.generator;
  exports dev.langbox.table to
      dev.langbox.generator;
}
