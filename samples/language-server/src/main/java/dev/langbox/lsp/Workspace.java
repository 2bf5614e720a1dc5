package dev.langbox.lsp;

import dev.langbox.EditorModel;
import dev.langbox.LoadWarning;
import dev.langbox.Snapshot;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The open documents. It changes them as the client says, and publishes their diagnostics. */
final class Workspace {
  private final Function<String, ? extends EditorModel<?>> opener;
  private final Client client;
  private final Map<String, OpenDocument> documents = new HashMap<>();

  Workspace(Function<String, ? extends EditorModel<?>> opener, Client client) {
    this.opener = opener;
    this.client = client;
  }

  OpenDocument get(String uri) {
    OpenDocument document = documents.get(uri);
    if (document == null) {
      throw ProtocolException.invalidParams(uri + " is not open");
    }
    return document;
  }

  void open(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    OpenDocument document = new OpenDocument(item.getUri(), item.getVersion(), editorFor(item));

    documents.put(item.getUri(), document);
    publish(document);
  }

  private EditorModel<?> editorFor(TextDocumentItem item) {
    CompanionFile companion = CompanionFile.of(item.getUri());
    if (companion != null && companion.exists()) {
      EditorModel<?> editor = opener.apply("");
      companion.load(item.getText(), editor).map(LoadWarning::message).ifPresent(this::warn);
      commitAll(editor);
      return editor;
    }
    return opener.apply(item.getText());
  }

  /** Whoever was typing a box when the file was saved has left it since. */
  private static void commitAll(EditorModel<?> editor) {
    Snapshot<?> snapshot = editor.snapshot();
    Boxes.touching(snapshot, new Span(0, snapshot.length())).forEach(editor::commitBox);
  }

  void change(DidChangeTextDocumentParams params) {
    OpenDocument document = get(params.getTextDocument().getUri());
    document.setVersion(params.getTextDocument().getVersion());
    try {
      params.getContentChanges().forEach(document::apply);
    } catch (ProtocolException e) {
      throw ProtocolException.invalidParams(
          document.uri() + ": " + e.getMessage() + "; save or reopen it to get back in step");
    } finally {
      publish(document);
    }
  }

  void save(DidSaveTextDocumentParams params) {
    OpenDocument document = get(params.getTextDocument().getUri());
    if (params.getText() != null && document.setText(params.getText())) {
      publish(document);
      client.refreshSemanticTokens();
    }
    CompanionFile companion = CompanionFile.of(document.uri());
    if (companion != null) {
      keepBoxes(document.snapshot(), companion);
    }
  }

  void close(DidCloseTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    documents.remove(uri);
    client.publish(new PublishDiagnosticsParams(uri, List.of()));
  }

  void execute(BoxCommand command, BoxTarget target) {
    OpenDocument document = get(target.uri());
    if (target.version() != document.version()) {
      throw new ProtocolException(
          ResponseErrorCode.ContentModified, "the text has changed since this action was offered");
    }
    command.run(document.editor(), target);
    publish(document);
    client.refreshSemanticTokens();
    // The client sees nothing to save after a command, so no save may follow.
    CompanionFile companion = CompanionFile.of(document.uri());
    if (companion != null && companion.isBeside(document.snapshot().text())) {
      keepBoxes(document.snapshot(), companion);
    }
  }

  /** Starts a companion only where the text alone would open with other boxes. */
  private void keepBoxes(Snapshot<?> snapshot, CompanionFile companion) {
    if (companion.exists() || !Boxes.same(snapshot, opener.apply(snapshot.text()).snapshot())) {
      try {
        companion.save(snapshot);
      } catch (IOException e) {
        client.show(MessageType.Error, companion + ": the boxes cannot be saved: " + e);
      }
    }
  }

  private void publish(OpenDocument document) {
    client.publish(
        new PublishDiagnosticsParams(
            document.uri(), Diagnostics.of(document.snapshot()), document.version()));
  }

  private void warn(String message) {
    client.show(MessageType.Warning, message);
  }
}
