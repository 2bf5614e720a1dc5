package dev.langbox.lsp;

import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** A message cannot be acted on, for a reason that the client is told. */
final class ProtocolException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final ResponseErrorCode code;

  ProtocolException(ResponseErrorCode code, String message) {
    super(message);
    this.code = code;
  }

  static ProtocolException invalidParams(String message) {
    return new ProtocolException(ResponseErrorCode.InvalidParams, message);
  }

  ResponseError error() {
    return new ResponseError(code, getMessage(), null);
  }
}
