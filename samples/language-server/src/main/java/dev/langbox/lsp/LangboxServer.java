package dev.langbox.lsp;

import dev.langbox.EditorModel;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Serves one composition to one client, by version 3.17 of the Language Server Protocol. */
public final class LangboxServer {
  private static final String USAGE =
      """
      usage: java -jar language-server.jar COMPOSITION
      COMPOSITION is a sample, such as JavaSql, or one on the class path, such as com.acme.Report.
      The server speaks the Language Server Protocol on standard input and output.""";

  private LangboxServer() {}

  /**
   * Serves a composition on standard input and output, and then ends the process.
   *
   * @param arguments the composition's name, with its package unless it is a sample
   */
  public static void main(String[] arguments) {
    PrintStream protocol = System.out;
    // A stray print would break the framing of messages.
    System.setOut(System.err);
    System.exit(run(List.of(arguments), System.in, protocol, System.err));
  }

  static int run(List<String> arguments, InputStream in, PrintStream out, PrintStream err) {
    // Some clients always add --stdio.
    List<String> names = arguments.stream().filter(word -> !word.equals("--stdio")).toList();
    if (names.contains("--help")) {
      out.println(USAGE);
      return 0;
    }
    if (names.size() != 1 || names.get(0).startsWith("-")) {
      err.println(USAGE);
      return 2;
    }
    try {
      return serve(Compositions.named(names.get(0)), in, out);
    } catch (ClassNotFoundException e) {
      err.println(e.getMessage());
      return 2;
    } catch (IOException e) {
      err.println("the connection failed: " + e.getMessage());
      return 1;
    }
  }

  /**
   * Answers a client on the calling thread, until it sends {@code exit} or the input ends. Neither
   * stream is closed.
   *
   * @param editors opens a text in a new editor, as {@code ReportEditor::open} does
   * @param in the client's messages
   * @param out takes the server's messages
   * @return the exit status that the protocol asks for: 0 after {@code shutdown}, and otherwise 1
   * @throws IOException if a stream fails
   */
  public static int serve(
      Function<String, ? extends EditorModel<?>> editors, InputStream in, OutputStream out)
      throws IOException {
    Objects.requireNonNull(editors, "editors");
    FrameReader frames = new FrameReader(Objects.requireNonNull(in, "in"));
    Client client = new Client(Objects.requireNonNull(out, "out"));
    Dispatcher dispatcher = new Dispatcher(client);
    new Methods(new Workspace(editors, client), client).addTo(dispatcher);
    try {
      return dispatcher.run(frames);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
