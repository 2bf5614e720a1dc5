/** A Swing editor for any Langbox composition. */
module dev.langbox.swing {
  requires transitive dev.langbox;
  requires transitive java.desktop;
  requires static org.jspecify;

  exports dev.langbox.swing;
}
