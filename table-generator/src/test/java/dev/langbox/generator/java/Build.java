package dev.langbox.generator.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.Node;
import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.ImportResolver;
import dev.langbox.dsl.Source;
import dev.langbox.generator.GeneratedFile;
import dev.langbox.generator.Generation;
import dev.langbox.generator.Generator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Generates into a folder, compiles as strictly as javac can, and runs a user's code there. */
final class Build {
  private static final String PROBE =
      """
      package p;

      public final class Probe implements java.util.concurrent.Callable<java.lang.Object> {
        @java.lang.Override
        public java.lang.Object call() throws java.lang.Exception {
          %s
        }
      }
      """;

  private final Path folder;

  private Build(Path folder) {
    this.folder = folder;
  }

  static List<GeneratedFile> generate(String compose) throws ComposeException {
    return Generator.generate(List.of(new Source("Test.compose", compose)), ImportResolver.NONE)
        .files();
  }

  /** Builds declarations in the package {@code p}. */
  static Build of(Path folder, String declarations) throws Exception {
    return of(folder, generate("package p;\n" + declarations));
  }

  /** Builds a file that lies beside these tests, and that must give no warning. */
  static Build ofResource(Path folder, String name) throws Exception {
    String text = Files.readString(Path.of("src/test/resources/dev/langbox/generator/java", name));
    Generation generation =
        Generator.generate(List.of(new Source(name, text)), ImportResolver.NONE);
    assertThat(generation.warnings()).isEmpty();
    return of(folder, generation.files());
  }

  static Build of(Path folder, List<GeneratedFile> files) throws Exception {
    List<String> arguments =
        new ArrayList<>(List.of("-Xlint:all", "-Xdoclint:all/private", "-encoding", "US-ASCII"));
    for (GeneratedFile file : files) {
      Path path = folder.resolve(file.path());
      Files.createDirectories(path.getParent());
      Files.write(path, file.bytes());
      if (file.kind() == GeneratedFile.Kind.SOURCE) {
        arguments.add(path.toString());
      }
    }
    Build build = new Build(folder);
    build.compile(arguments);
    return build;
  }

  /** Runs a method's body in the package {@code p}, and returns its result as text. */
  String run(String body) throws Exception {
    return String.valueOf(evaluate(body));
  }

  /** Likewise, but returns the result itself, which can load no more generated classes. */
  Object evaluate(String body) throws Exception {
    Path probe = Files.writeString(folder.resolve("Probe.java"), PROBE.formatted(body));
    compile(List.of("-encoding", "UTF-8", probe.toString()));
    try (URLClassLoader loader = loader()) {
      Object instance = loader.loadClass("p.Probe").getConstructor().newInstance();
      return ((Callable<?>) instance).call();
    }
  }

  /** Returns a loader of the compiled classes, for the caller to close. */
  URLClassLoader loader() throws IOException {
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Build.class.getClassLoader());
  }

  /** Returns the names of the class files in the package {@code p}, without their extension. */
  List<String> classFiles() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("p"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".class"))
          .map(name -> name.replace(".class", ""))
          .toList();
    }
  }

  private void compile(List<String> more) throws URISyntaxException {
    Path runtime = Path.of(Node.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String classPath = runtime + java.io.File.pathSeparator + folder;
    List<String> arguments =
        new ArrayList<>(List.of("-g", "-proc:none", "-cp", classPath, "-d", folder.toString()));
    arguments.addAll(more);
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(messages.toString(StandardCharsets.UTF_8)).as("javac's output").isEmpty();
    assertThat(status).isZero();
  }
}
