/** A language server for any Langbox composition. */
// LSP4J's jars have no module names but those of their files. None of its types is in the API.
@SuppressWarnings("requires-automatic")
module dev.langbox.lsp {
  requires transitive dev.langbox;
  requires com.google.gson;
  requires org.eclipse.lsp4j;
  requires org.eclipse.lsp4j.jsonrpc;
  requires static org.jspecify;

  exports dev.langbox.lsp;

  // Gson reads and writes the argument of a command.
  opens dev.langbox.lsp to
      com.google.gson;
}
