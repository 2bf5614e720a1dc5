package dev.langbox.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.langbox.Snapshot;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.SaveOptions;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.jspecify.annotations.Nullable;

/** What the server offers, and the code that answers each method. */
final class Methods {
  private final Workspace workspace;
  private final Client client;
  private final LongConsumer endWithProcess;

  Methods(Workspace workspace, Client client, LongConsumer endWithProcess) {
    this.endWithProcess = endWithProcess;
    this.workspace = workspace;
    this.client = client;
  }

  void addTo(Dispatcher to) {
    to.onRequest("initialize", JsonObject.class, this::initialize);
    to.onNotification("textDocument/didOpen", DidOpenTextDocumentParams.class, workspace::open);
    to.onNotification(
        "textDocument/didChange", DidChangeTextDocumentParams.class, workspace::change);
    to.onNotification("textDocument/didSave", DidSaveTextDocumentParams.class, workspace::save);
    to.onNotification("textDocument/didClose", DidCloseTextDocumentParams.class, workspace::close);
    to.onRequest(
        "textDocument/semanticTokens/full",
        SemanticTokensParams.class,
        params -> Colours.of(snapshot(params.getTextDocument())));
    to.onRequest(
        "textDocument/semanticTokens/range",
        SemanticTokensRangeParams.class,
        params -> Colours.of(snapshot(params.getTextDocument()), params.getRange()));
    to.onRequest(
        "textDocument/foldingRange",
        FoldingRangeRequestParams.class,
        params -> Folds.of(snapshot(params.getTextDocument())));
    to.onRequest(
        "textDocument/selectionRange",
        SelectionRangeParams.class,
        params -> Selections.at(snapshot(params.getTextDocument()), params.getPositions()));
    to.onRequest(
        "textDocument/completion",
        CompletionParams.class,
        params -> Completions.at(snapshot(params.getTextDocument()), params.getPosition()));
    to.onRequest("textDocument/codeAction", CodeActionParams.class, this::codeActions);
    to.onRequest("workspace/executeCommand", ExecuteCommandParams.class, this::execute);
  }

  private Snapshot<?> snapshot(TextDocumentIdentifier document) {
    return workspace.get(document.getUri()).snapshot();
  }

  private InitializeResult initialize(JsonObject params) {
    if (params.get("capabilities") instanceof JsonObject capabilities) {
      client.setCapabilities(capabilities);
    }
    if (params.get("processId") instanceof JsonPrimitive id && id.isNumber()) {
      endWithProcess.accept(id.getAsLong());
    }
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(new SaveOptions(true));
    ServerCapabilities offered = new ServerCapabilities();
    offered.setPositionEncoding(PositionEncodingKind.UTF16);
    offered.setTextDocumentSync(sync);
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Colours.legend(), true, true));
    offered.setFoldingRangeProvider(true);
    offered.setSelectionRangeProvider(true);
    offered.setCompletionProvider(new CompletionOptions());
    offered.setCodeActionProvider(true);
    offered.setExecuteCommandProvider(
        new ExecuteCommandOptions(
            Stream.concat(BoxCommand.ids().stream(), CompanionCommand.ids().stream()).toList()));
    return new InitializeResult(offered, new ServerInfo("langbox"));
  }

  private List<?> codeActions(CodeActionParams params) {
    List<CodeAction> actions =
        CodeActions.at(
            workspace.getUpToDate(params.getTextDocument().getUri()),
            params.getRange(),
            params.getContext().getOnly());
    return client.supports("textDocument", "codeAction", "codeActionLiteralSupport")
        ? actions
        : actions.stream().map(CodeAction::getCommand).filter(command -> command != null).toList();
  }

  private @Nullable Object execute(ExecuteCommandParams params) {
    CompanionCommand.withId(params.getCommand())
        .ifPresentOrElse(
            command -> workspace.execute(command, CompanionCommand.uriIn(params)),
            () -> workspace.execute(BoxCommand.withId(params.getCommand()), BoxTarget.in(params)));
    return null;
  }
}
