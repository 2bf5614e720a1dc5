package dev.langbox.lsp;

import dev.langbox.EditorModel;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongConsumer;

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
   * Answers a client on the calling thread, until it sends {@code exit}, the input ends, or the
   * process that {@code initialize} names ends. Neither stream is closed. In the last case a daemon
   * thread is left waiting on the input.
   *
   * @param in the client's messages
   * @param out takes the server's messages, and nothing else may write to it
   * @return the exit status that the protocol asks for: 0 after {@code shutdown}, and otherwise 1
   * @throws IOException if a stream fails
   */
  public int serve(InputStream in, OutputStream out) throws IOException {
    return serve(in, out, List.of());
  }

  /** Also ends with any of some processes. */
  int serve(InputStream in, OutputStream out, List<Long> processIds) throws IOException {
    try (Inbox inbox = new Inbox(new FrameReader(Objects.requireNonNull(in, "in")))) {
      processIds.forEach(inbox::endWith);
      return connectTo(Objects.requireNonNull(out, "out"), inbox::endWith).run(inbox);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  Dispatcher connectTo(OutputStream out, LongConsumer endWithProcess) {
    Client client = new Client(out);
    Dispatcher dispatcher = new Dispatcher(client);
    new Methods(new Workspace(opener, client), client, endWithProcess).addTo(dispatcher);
    return dispatcher;
  }
}
