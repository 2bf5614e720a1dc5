package dev.langbox.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.JavaFile;
import dev.langbox.Node;
import dev.langbox.dsl.Source;
import java.io.File;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The API works from a named module, with JavaPoet as the only library. */
class ModulePathTest {
  private static final String CLIENT =
      """
      package client;

      import dev.langbox.dsl.ImportResolver;
      import dev.langbox.dsl.Source;
      import dev.langbox.generator.Generator;
      import java.util.List;

      public class Client {
        public static void main(String[] texts) throws Exception {
          var sources = List.of(new Source("G.compose", texts[0]));
          var generation = Generator.generate(sources, ImportResolver.NONE);
          generation.files().forEach(file -> System.out.println(file.path()));
          generation.warnings().forEach(System.out::println);
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void onlyTheApiIsExportedToAll() throws URISyntaxException {
    assertThat(ModuleFinder.of(homeOf(Source.class), homeOf(Generator.class)).findAll())
        .flatMap(module -> module.descriptor().exports())
        .filteredOn(export -> !export.isQualified())
        .map(export -> export.source())
        .containsExactlyInAnyOrder(
            "dev.langbox.dsl", "dev.langbox.generator", "dev.langbox.generator.cli");
  }

  @Test
  void aNamedModuleGenerates() throws Exception {
    Path descriptor = folder.resolve("module-info.java");
    Files.writeString(descriptor, "module client { requires dev.langbox.generator; }");
    Path client = Files.writeString(folder.resolve("Client.java"), CLIENT);
    String[] options = {
      "-p", modulePath(), "-d", folder.toString(), descriptor.toString(), client.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options)).isZero();

    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-p",
                modulePath() + File.pathSeparator + folder,
                "-m",
                "client/client.Client",
                "package p; grammar G { token A = /a/; Start = A; Idle = A; }")
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("p/G.java", "p/G.tables", "warning: rule 'Idle' is never used");
    assertThat(process.waitFor()).isZero();
  }

  private static String modulePath() throws URISyntaxException {
    List<Path> homes = new ArrayList<>();
    for (Class<?> type : List.of(Source.class, Generator.class, Node.class, JavaFile.class)) {
      homes.add(homeOf(type));
    }
    return homes.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  private static Path homeOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
