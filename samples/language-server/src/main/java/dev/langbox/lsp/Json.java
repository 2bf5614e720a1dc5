package dev.langbox.lsp;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.util.Map;
import java.util.Objects;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.jspecify.annotations.Nullable;

/** Reads JSON as LSP4J's types, and says what is wrong with it in the protocol's terms. */
final class Json {
  static final MessageJsonHandler HANDLER = new MessageJsonHandler(Map.of());

  private static final Gson STRICT = new GsonBuilder().setStrictness(Strictness.STRICT).create();

  private Json() {}

  static JsonObject parseMessage(String body) {
    JsonElement message;
    try {
      message = STRICT.fromJson(body, JsonElement.class);
    } catch (JsonParseException e) {
      throw new ProtocolException(ResponseErrorCode.ParseError, "bad JSON: " + reason(e));
    }
    if (message == null) {
      throw new ProtocolException(ResponseErrorCode.ParseError, "the message is empty");
    }
    if (!message.isJsonObject()) {
      throw new ProtocolException(ResponseErrorCode.InvalidRequest, "a message must be an object");
    }
    return message.getAsJsonObject();
  }

  /** Returns a value in which all that the protocol requires is present. */
  static <T> T read(@Nullable JsonElement json, Class<T> type) {
    if (json == null || !json.isJsonObject()) {
      throw ProtocolException.invalidParams("expected an object of type " + type.getSimpleName());
    }
    T value;
    try {
      value = HANDLER.getGson().fromJson(json, type);
    } catch (RuntimeException e) {
      throw ProtocolException.invalidParams("bad " + type.getSimpleName() + ": " + reason(e));
    }
    try {
      NotificationMessage carrier = new NotificationMessage();
      carrier.setMethod(type.getSimpleName());
      carrier.setParams(value);
      new ReflectiveMessageValidator().consume(carrier);
    } catch (MessageIssueException e) {
      throw ProtocolException.invalidParams(e.getIssues().get(0).getText());
    }
    return value;
  }

  private static String reason(RuntimeException e) {
    String message = String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
    // Gson adds advice for the programmer who calls it.
    return message.replaceFirst("^Use JsonReader.* to accept ", "").lines().findFirst().orElse("");
  }
}
