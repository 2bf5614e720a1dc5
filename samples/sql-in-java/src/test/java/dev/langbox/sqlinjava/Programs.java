package dev.langbox.sqlinjava;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.sql.Connection;
import javax.tools.ToolProvider;

/** Compiles the translator's output with javac, and calls its method {@code run}. */
final class Programs {
  private Programs() {}

  static Object run(Path java, String className, Connection connection) throws Exception {
    Path folder = java.getParent();
    String[] options = {
      "-encoding",
      "UTF-8",
      "-proc:none",
      "-Xlint:all",
      "-Werror",
      "-cp",
      folder.toString(),
      java.toString()
    };
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, messages, options))
        .as(messages::toString)
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      return loader
          .loadClass(className)
          .getMethod("run", Connection.class)
          .invoke(null, connection);
    }
  }
}
