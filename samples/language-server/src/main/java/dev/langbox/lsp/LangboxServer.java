package dev.langbox.lsp;

import dev.langbox.EditorModel;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Function;

/**
 * Serves one composition, by version 3.17 of the Language Server Protocol.
 *
 * <pre>{@code
 * System.exit(LangboxServer.of(ReportEditor::open).serve(System.in, System.out));
 * }</pre>
 *
 * <p>A server is immutable. Each call of {@link #serve} has its own documents.
 */
public final class LangboxServer {
  private final Function<String, ? extends EditorModel<?>> opener;

  private LangboxServer(Function<String, ? extends EditorModel<?>> opener) {
    this.opener = opener;
  }

  /**
   * Returns a server for a composition.
   *
   * @param opener opens a text in a new editor, as {@code ReportEditor::open} does. The server also
   *     calls it for texts of its own, such as the empty one.
   * @return a server that has not yet started
   */
  public static LangboxServer of(Function<String, ? extends EditorModel<?>> opener) {
    return new LangboxServer(Objects.requireNonNull(opener, "opener"));
  }

  /**
   * Answers a client on the calling thread, until it sends {@code exit} or the input ends. Neither
   * stream is closed.
   *
   * @param in the client's messages
   * @param out takes the server's messages, and nothing else may write to it
   * @return the exit status that the protocol asks for: 0 after {@code shutdown}, and otherwise 1
   * @throws IOException if a stream fails
   */
  public int serve(InputStream in, OutputStream out) throws IOException {
    FrameReader frames = new FrameReader(Objects.requireNonNull(in, "in"));
    try {
      return connectTo(Objects.requireNonNull(out, "out")).run(frames);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  Dispatcher connectTo(OutputStream out) {
    Client client = new Client(out);
    Dispatcher dispatcher = new Dispatcher(client);
    new Methods(new Workspace(opener, client), client).addTo(dispatcher);
    return dispatcher;
  }
}
