package dev.langbox.lsp;

import dev.langbox.EditorModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The open documents. It changes them as the client says, and publishes their diagnostics. */
final class Workspace {
  private final Companions companions;
  private final Client client;
  private final Map<String, OpenDocument> documents = new HashMap<>();

  Workspace(Function<String, ? extends EditorModel<?>> opener, Client client) {
    this.companions = new Companions(opener, client);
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
    OpenDocument document = companions.open(item.getUri(), item.getVersion(), item.getText());
    documents.put(item.getUri(), document);
    publish(document);
  }

  /** Returns a document after it has taken up any change of its companion that it can. */
  OpenDocument getUpToDate(String uri) {
    OpenDocument document = get(uri);
    if (companions.follow(document)) {
      publishBoxes(document);
    }
    return document;
  }

  void change(DidChangeTextDocumentParams params) {
    OpenDocument document = get(params.getTextDocument().getUri());
    document.setVersion(params.getTextDocument().getVersion());
    try {
      document.apply(params.getContentChanges());
      companions.follow(document);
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
      publishBoxes(document);
    }
    if (companions.follow(document)) {
      publishBoxes(document);
    } else {
      companions.save(document);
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
    document.setHasUnsavedDecision(true);
    publishBoxes(document);
    companions.saveIfTextIsSaved(document);
  }

  void execute(CompanionCommand command, String uri) {
    OpenDocument document = get(uri);
    switch (command) {
      case RELOAD -> {
        companions.reload(document);
        publishBoxes(document);
      }
      case OVERWRITE -> {
        companions.allowOverwriting(document);
        document.setHasUnsavedDecision(true);
        companions.saveIfTextIsSaved(document);
      }
    }
  }

  private void publishBoxes(OpenDocument document) {
    publish(document);
    client.refreshSemanticTokens();
  }

  private void publish(OpenDocument document) {
    client.publish(
        new PublishDiagnosticsParams(
            document.uri(),
            Diagnostics.of(document.uri(), document.snapshot()),
            document.version()));
  }
}
