package dev.langbox.lsp;

import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;

/** The two ways to go on when another program has changed a document's companion. */
enum CompanionCommand {
  RELOAD("langbox.reloadBoxes", "Load the boxes from the changed companion"),
  OVERWRITE("langbox.overwriteBoxes", "Overwrite the changed companion with these boxes");

  private final String id;
  private final String title;

  CompanionCommand(String id, String title) {
    this.id = id;
    this.title = title;
  }

  static List<String> ids() {
    return Stream.of(values()).map(command -> command.id).toList();
  }

  static Optional<CompanionCommand> withId(String id) {
    return Stream.of(values()).filter(command -> command.id.equals(id)).findFirst();
  }

  /** Returns the one argument, which is the document's URI. */
  static String uriIn(ExecuteCommandParams params) {
    List<Object> arguments = params.getArguments();
    if (arguments != null
        && arguments.size() == 1
        && arguments.get(0) instanceof JsonPrimitive uri) {
      return uri.getAsString();
    }
    throw ProtocolException.invalidParams(params.getCommand() + " takes a document's URI");
  }

  CodeAction actionFor(OpenDocument document) {
    CodeAction action = new CodeAction(title);
    action.setKind(CodeActionKind.QuickFix);
    action.setCommand(new Command(title, id, List.of(document.uri())));
    return action;
  }
}
