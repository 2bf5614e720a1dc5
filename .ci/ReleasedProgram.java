import dev.langbox.BoxNode;
import dev.langbox.EditorModel;
import dev.langbox.Node;
import dev.langbox.Snapshot;
import dev.langbox.grammars.Html;
import dev.langbox.grammars.HtmlJavaEditor;
import dev.langbox.grammars.HtmlPythonSqlEditor;
import dev.langbox.grammars.Java;
import dev.langbox.grammars.JavaHtmlEditor;
import dev.langbox.grammars.JavaPythonEditor;
import dev.langbox.grammars.JavaSqlJavaEditor;
import dev.langbox.grammars.JavaSqlStringsEditor;
import dev.langbox.grammars.Lua;
import dev.langbox.grammars.LuaPhpEditor;
import dev.langbox.grammars.Php;
import dev.langbox.grammars.PhpSqlEditor;
import dev.langbox.grammars.Python;
import dev.langbox.grammars.Sql;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A user's program, compiled against a release. It prints what every generated accessor returns.
 * Its texts are sound and their boxes plain, since recovery and the policies may improve.
 *
 * <p>Argument: the folder of the release's snippets for each grammar.
 */
final class ReleasedProgram {
  public static void main(String[] arguments) throws Exception {
    Path snippets = Path.of(arguments[0]);
    parse(snippets.resolve("html"), Html::parse, "%s");
    parse(
        snippets.resolve("java"),
        Java::parse,
        "%s",
        "class A { %s }",
        "class A {{ %s }}",
        "class A { int a = %s; }");
    parse(snippets.resolve("lua"), Lua::parse, "%s", "a = %s");
    parse(
        snippets.resolve("php"), Php::parse, "<?php %s", "<?php class A { %s }", "<?php %s;", "%s");
    parse(snippets.resolve("python"), Python::parse, "%s", "a = %s", "match a:\n  case %s: pass");
    parse(snippets.resolve("sql"), Sql::parse, "%s");

    String field = "class A { Object a = %s; }";
    type(JavaSqlJavaEditor::open, field, "SELECT a, b FROM t WHERE c = new C().d()");
    type(JavaSqlStringsEditor::open, field, "\"SELECT \\\"a\\\",\\tb FROM \\164\"");
    type(JavaHtmlEditor::open, field, "<div id=a>b</div>");
    type(JavaPythonEditor::open, field, "[b for b in c if not b]");
    type(HtmlJavaEditor::open, "<div>%s</div>", "new A(1)");
    type(HtmlPythonSqlEditor::open, "<div>\n%s\n</div>", "def f():\n  return SELECT a FROM t");
    type(LuaPhpEditor::open, "local a = %s\n", "$b->c($d)");
    type(PhpSqlEditor::open, "<?php $a = %s;", "SELECT a, b FROM t");

    System.out.println("== a visitor, from an entry rule");
    new Sql.Visitor<Void>() {
      @Override
      public Void otherwise(Node node) {
        System.out.println(describe(node));
        return null;
      }
    }.walk(Sql.parseStatement("SELECT a + 1 FROM t WHERE b IN (SELECT 2)").root());
  }

  /** Prints the tree of each snippet, in the first frame where it has no error. */
  private static void parse(Path folder, Function<String, Snapshot<?>> parser, String... frames)
      throws Exception {
    List<Snapshot<?>> sound =
        Files.readAllLines(folder.resolve("accepted.txt")).stream()
            .filter(line -> !line.isEmpty() && !line.matches("#( .*)?|\\[\\w+]"))
            .<Snapshot<?>>flatMap(
                line ->
                    Stream.of(frames)
                        .map(frame -> parser.apply(frame.formatted(line.replace('⏎', '\n'))))
                        .filter(snapshot -> snapshot.errors().isEmpty())
                        .limit(1))
            .toList();
    if (sound.isEmpty()) {
      throw new AssertionError("No snippet of " + folder + " parses");
    }
    for (Snapshot<?> snapshot : sound) {
      print(snapshot);
    }
  }

  /** Types inner text at a frame's {@code %s}, and prints the tree. */
  private static void type(Function<String, EditorModel<?>> open, String frame, String inner)
      throws Exception {
    EditorModel<?> editor = open.apply(frame.formatted(""));
    editor.moveCaret(frame.indexOf("%s"));
    editor.type(inner);
    Snapshot<?> snapshot = editor.snapshot();
    if (snapshot.boxes().isEmpty() || !snapshot.errors().isEmpty()) {
      throw new AssertionError(
          snapshot.text() + " has boxes " + snapshot.boxes() + " and errors " + snapshot.errors());
    }
    print(snapshot);
  }

  private static void print(Snapshot<?> snapshot) throws ReflectiveOperationException {
    System.out.println("== " + snapshot.text().replace("\n", "\\n"));
    for (Node node : snapshot.root().descendants().toList()) {
      System.out.println(describe(node));
      if (node instanceof BoxNode box) {
        System.out.println("  " + box.language() + " " + describe(box.content()));
      }
      for (Method accessor : accessorsOf(node)) {
        System.out.println("  " + accessor.getName() + " " + describe(accessor.invoke(node)));
      }
    }
  }

  private static List<Method> accessorsOf(Node node) {
    return Arrays.stream(node.getClass().getDeclaredMethods())
        .filter(method -> isGenerated(node) && Modifier.isPublic(method.getModifiers()))
        .filter(method -> method.getParameterCount() == 0 && !method.isBridge())
        .sorted(Comparator.comparing(Method::getName))
        .toList();
  }

  private static String describe(Object result) {
    if (result instanceof Optional<?> optional) {
      return optional.map(ReleasedProgram::describe).orElse("absent");
    }
    if (result instanceof List<?> list) {
      return list.stream().map(ReleasedProgram::describe).toList().toString();
    }
    Node node = (Node) result;
    String detail = isGenerated(node) ? node.getClass().getName() : node.text();
    return node.kind() + " " + node.from() + ".." + node.to() + " " + detail;
  }

  /** The names of the runtime's own classes may change. */
  private static boolean isGenerated(Node node) {
    return node.getClass().getPackage() == Java.class.getPackage();
  }
}
