package dev.langbox.evaluation.reference;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.List;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** The parser of the running JDK's compiler, with none of the later phases. */
public final class Javac implements ReferenceParser {
  @Override
  public Verdict judge(String text) throws IOException {
    // Without the module, even loading the code that uses it would fail.
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new IOException("this Java runtime has no javac; run the command on a JDK");
    }
    return Compiler.parse(text);
  }

  private static final class Compiler {
    private Compiler() {}

    static Verdict parse(String text) throws IOException {
      JavaFileObject file =
          new SimpleJavaFileObject(URI.create("string:///Text.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
              return text;
            }
          };
      JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
      DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
      try (JavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
        ((JavacTask)
                compiler.getTask(
                    Writer.nullWriter(), files, found, List.of("-proc:none"), null, List.of(file)))
            .parse();
      }
      return found.getDiagnostics().stream()
          .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
          .map(error -> Verdict.rejected(error.getCode()))
          .findFirst()
          .orElse(Verdict.ACCEPTED);
    }
  }
}
