package dev.langbox.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolTest {
  private static final String INITIALIZE =
      "{jsonrpc: '2.0', id: 1, method: initialize, params: {}}";
  private static final String SHUTDOWN = "{jsonrpc: '2.0', id: last, method: shutdown}";
  private static final String EXIT = "{jsonrpc: '2.0', method: exit}";

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int run(List<String> arguments, String... messages) {
    String input =
        Stream.of(messages)
            .map(message -> TestClient.frame(TestClient.json(message).toString()))
            .collect(Collectors.joining());
    return Main.run(
        arguments,
        new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
        new PrintStream(out),
        new PrintStream(err));
  }

  private static String outcome(JsonObject response) {
    return response.get("id")
        + " "
        + (response.has("error") ? response.getAsJsonObject("error").get("code") : "ok");
  }

  @Test
  void keepsTheLifeCycle() {
    String early = "{jsonrpc: '2.0', method: 'textDocument/didClose', params: {}}";
    int status =
        run(
            List.of("--stdio", "dev.langbox.grammars.JavaSql"),
            early,
            SHUTDOWN,
            INITIALIZE,
            INITIALIZE,
            "{jsonrpc: '2.0', id: 2, method: '$/unknown'}",
            "{jsonrpc: '2.0', method: '$/cancelRequest', params: {id: 2}}",
            "{jsonrpc: '2.0', id: 1, result: null}",
            SHUTDOWN,
            SHUTDOWN,
            EXIT,
            SHUTDOWN);
    assertThat(status).isZero();
    assertThat(TestClient.unframe(out))
        .map(ProtocolTest::outcome)
        .containsExactly(
            "\"last\" -32002", "1 ok", "1 -32600", "2 -32601", "\"last\" ok", "\"last\" -32600");
  }

  @Test
  void endsWithOneUnlessShutDown() {
    assertThat(run(List.of("JavaSql"), INITIALIZE, EXIT)).isOne();
    assertThat(run(List.of("JavaSql"), INITIALIZE)).isOne();
  }

  @Test
  void acceptsTheOptionsThatTheSpecificationGivesClients() {
    assertThat(run(List.of("JavaSql", "--clientProcessId=7"), INITIALIZE, SHUTDOWN)).isZero();
    assertThat(run(List.of("--clientProcessId", "7", "JavaSql"), INITIALIZE, SHUTDOWN)).isZero();
    assertThat(run(List.of("JavaSql", "--socket=7"), INITIALIZE, SHUTDOWN)).isEqualTo(2);
  }

  @Test
  void explainsABadCommandLine() {
    assertThat(run(List.of())).isEqualTo(2);
    assertThat(run(List.of("Cobol"))).isEqualTo(2);
    assertThat(run(List.of("java.lang.String"))).isEqualTo(2);
    assertThat(err.toString())
        .contains("usage:", "unknown composition Cobol", "unknown composition java.lang.String");
    assertThat(out.size()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"jsonrpc": "2.0", "id": 3, "meth                     | null -32700
          {id: 3}                                               | null -32700
          {} {}                                                 | null -32700
          ''                                                    | null -32700
          [1]                                                   | null -32600
          {"jsonrpc": "2.0", "id": {}, "method": "shutdown"}    | null -32600
          {"jsonrpc": "2.0", "id": 3}                           | 3 -32600
          {"jsonrpc": "1.0", "id": 3, "method": "shutdown"}     | 3 -32600
          """)
  void answersABadMessageAndLivesOn(String body, String expected) {
    assertAnswers(TestClient.frame(body), expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Content-Length: many\r\n\r\n{}",
        "Content-Length: 1\r\n\r\n\u00ff",
        "Content-Length: 2\r\nContent-Type: text/json; charset=latin1\r\n\r\n{}"
      })
  void answersABadFrameAndLivesOn(String frame) {
    assertAnswers(frame, "null -32700");
  }

  private static void assertAnswers(String input, String expected) {
    TestClient client = TestClient.of("JavaSql");
    String next = TestClient.frame(TestClient.json(SHUTDOWN).toString());
    client.send((input + next).getBytes(StandardCharsets.ISO_8859_1));
    assertThat(client.heard).map(ProtocolTest::outcome).containsExactly(expected, "\"last\" ok");
  }

  @Test
  void refusesBadParameters() {
    TestClient client = TestClient.of("JavaSql").open("class A {}\n");
    for (String params :
        List.of(
            "null",
            "{}",
            client.about(""),
            client.about("range: here"),
            client.about("range: " + TestClient.range(0, 5, 0, 1)),
            client.about("range: " + TestClient.range(0, -1, 0, 1)),
            client.about("range: " + TestClient.range(0, 0, 9, 0)),
            "{textDocument: {uri: closed}, range: " + TestClient.range(0, 0, 0, 1) + "}")) {
      assertThat(client.errorCode("textDocument/semanticTokens/range", params))
          .as(params)
          .isEqualTo(-32602);
    }
    for (String params :
        List.of(
            "{command: other}",
            "{command: 'langbox.removeBox'}",
            "{command: 'langbox.removeBox', arguments: [{from: 1}]}")) {
      assertThat(client.errorCode("workspace/executeCommand", params)).as(params).isEqualTo(-32602);
    }
    assertThat(client.ask("semanticTokens/full", ""))
        .isEqualTo(TestClient.json("{data: [0, 0, 5, 0, 0]}"));
  }
}
