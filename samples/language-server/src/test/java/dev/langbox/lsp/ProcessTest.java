package dev.langbox.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The server as a process of its own. The time limit only keeps a failure from hanging. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
  private final List<Process> started = new ArrayList<>();

  @TempDir Path folder;

  @AfterEach
  void stop() {
    started.forEach(Process::destroyForcibly);
  }

  private Process start(ProcessBuilder builder) throws IOException {
    Process process = builder.redirectError(Redirect.INHERIT).start();
    started.add(process);
    return process;
  }

  private Process server(String option) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("jdk.module.path", "") + ":" + System.getProperty("java.class.path"),
            Main.class.getName(),
            "JavaSql",
            option);
    builder.environment().put("LC_ALL", "C");
    return start(builder);
  }

  private static void send(Process server, String fields) throws IOException {
    String frame = TestClient.frame(TestClient.json("{jsonrpc: '2.0', " + fields + "}").toString());
    server.getOutputStream().write(frame.getBytes(StandardCharsets.UTF_8));
    server.getOutputStream().flush();
  }

  private static String initialize(Object processId) {
    return "id: 1, method: initialize, params: {capabilities: {}, processId: " + processId + "}";
  }

  private static String outputOf(Process server) throws IOException {
    server.getOutputStream().close();
    return new String(server.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itEndsWithItsClientThoughTheInputStaysOpen(boolean isNamedByOption) throws Exception {
    Process client = start(new ProcessBuilder("cat"));
    Process server = server(isNamedByOption ? "--clientProcessId=" + client.pid() : "--stdio");
    send(server, initialize(isNamedByOption ? "null" : client.pid()));
    assertThat(server.getInputStream().read()).isEqualTo('C');
    client.destroy();
    assertThat(server.waitFor()).isOne();
  }

  @Test
  void aClientThatCannotBeSeenIsServed() throws Exception {
    Process server = server("--stdio");
    send(server, initialize(Integer.MAX_VALUE));
    send(server, "id: 2, method: shutdown");
    assertThat(outputOf(server)).contains("\"id\":2");
    assertThat(server.waitFor()).isZero();
  }

  @Test
  void aClientInTheServersOwnProcessIsServed() {
    String option = "--clientProcessId=" + ProcessHandle.current().pid();
    assertThat(
            Main.run(
                List.of("JavaSql", option), InputStream.nullInputStream(), System.out, System.err))
        .isOne();
  }

  @Test
  void aNameThatTheLocaleCannotSpellGetsItsCompanion() throws Exception {
    String text = "class A { int a = SELECT 1, b = c(); }";
    String uri = folder.toUri() + "%C3%B1.jsql";
    Files.writeString(Path.of(URI.create(uri)), text);
    Process server = server("--stdio");
    send(server, initialize(ProcessHandle.current().pid()));
    send(
        server,
        """
        method: 'textDocument/didOpen',
        params: {textDocument: {uri: '%s', languageId: any, version: 0, text: '%s'}}"""
            .formatted(uri, text));
    send(
        server,
        """
        id: 2, method: 'workspace/executeCommand', params: {command: 'langbox.applyChoice',
        arguments: [{uri: '%s', version: 0, from: 18, to: 26, language: Sql}]}"""
            .formatted(uri));
    assertThat(outputOf(server)).doesNotContain("showMessage", "\"error\"");
    assertThat(Path.of(URI.create(uri + ".langbox"))).content().contains("SELECT 1");
  }
}
