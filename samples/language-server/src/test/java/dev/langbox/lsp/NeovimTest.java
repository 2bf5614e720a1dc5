package dev.langbox.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code session.lua} in a real Neovim, whose whole set-up is the README's. */
class NeovimTest {
  private static final String JAR = "langbox/samples/language-server/target/language-server.jar";

  @TempDir Path home;

  @Test
  void editsAFileWithTheSetUpFromTheReadme() throws Exception {
    String path = System.getenv("PATH");
    assumeTrue(
        Stream.of(path.split(File.pathSeparator))
            .anyMatch(folder -> new File(folder, "nvim").canExecute()),
        "nvim is not on the PATH");
    Matcher setUp =
        Pattern.compile("(?s)```lua\\R(.*?)```").matcher(Files.readString(Path.of("README.md")));
    assertThat(setUp.find()).isTrue();
    Files.writeString(home.resolve("init.lua"), setUp.group(1));
    try (InputStream script = NeovimTest.class.getResourceAsStream("session.lua")) {
      Files.copy(script, home.resolve("session.lua"));
    }
    writeJarForThisClassPath(home.resolve(JAR));

    Path log = home.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder("nvim", "--headless", "-n", "-u", "init.lua", "-S", "session.lua")
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.startsWith("XDG_"));
    environment.put("HOME", home.toString());
    environment.put(
        "PATH", Path.of(System.getProperty("java.home"), "bin") + File.pathSeparator + path);
    Process neovim = builder.start();
    try {
      neovim.getOutputStream().close();
      assertThat(neovim.waitFor(10, TimeUnit.MINUTES)).as("Neovim ends").isTrue();
    } finally {
      neovim.destroyForcibly();
    }

    assertThat(neovim.exitValue()).as(Files.readString(log)).isZero();
    assertThat(Files.readAllLines(home.resolve("seen")))
        .containsExactly(
            "error at: #",
            "line:   String s = \"😀\"; Object o = SELECT a FROM t WHERE a > user.id();",
            "offered: Remove Java box: user.id()",
            "offered: Make Sql box: SELECT 1",
            "after reopening: Remove Sql box: SELECT 1",
            "after removal: errors",
            "semanticTokens/full: answered",
            "foldingRange: answered",
            "selectionRange: answered");
    assertThat(home.resolve("A.jsql")).content(StandardCharsets.UTF_8).contains("user.id();\r\n");
    assertThat(home.resolve("Tie.jsql.langbox")).exists();
  }

  /** The real jar is not built until after the tests. */
  private static void writeJarForThisClassPath(Path jar) throws IOException {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    attributes.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    Files.createDirectories(jar.getParent());
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }
}
