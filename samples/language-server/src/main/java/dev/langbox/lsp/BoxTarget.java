package dev.langbox.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ExecuteCommandParams;

/** A command's one argument: a box or choice in one version of a document. */
record BoxTarget(String uri, int version, int from, int to, String language) {
  static BoxTarget in(ExecuteCommandParams params) {
    List<Object> arguments = params.getArguments();
    if (arguments != null
        && arguments.size() == 1
        && arguments.get(0) instanceof JsonObject json
        && Stream.of("uri", "version", "from", "to", "language")
            .allMatch(name -> json.get(name) instanceof JsonPrimitive)) {
      return Json.read(json, BoxTarget.class);
    }
    throw ProtocolException.invalidParams(
        params.getCommand() + " takes the one argument that its code action gave it");
  }

  boolean is(dev.langbox.Range range, String itsLanguage) {
    return from == range.from() && to == range.to() && language.equals(itsLanguage);
  }
}
