package dev.langbox.sqlinjava;

import dev.langbox.Node;
import dev.langbox.Snapshot;
import dev.langbox.grammars.Java;
import dev.langbox.grammars.Sql;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import javax.lang.model.SourceVersion;

/**
 * Copies Java, and puts a call that prepares a statement in place of each SQL box. Every piece of
 * Java stays on its line, so that the compiler's messages and stack traces fit the input.
 */
final class Translator {
  private static final String HELPER =
      """

      final class %1$s {
        private %1$s() {}

        static java.sql.PreparedStatement prepare(
            java.sql.Connection connection, java.lang.String sql, java.lang.Object[] values)
            throws java.sql.SQLException {
          java.sql.PreparedStatement statement = connection.prepareStatement(sql);
          try {
            for (int i = 0; i < values.length; i++) {
              statement.setObject(i + 1, values[i]);
            }
            return statement;
          } catch (java.sql.SQLException | java.lang.RuntimeException e) {
            statement.close();
            throw e;
          }
        }
      }
      """;

  private final Snapshot<?> source;
  private final String helper;
  private final List<String> problems = new ArrayList<>();

  private Translator(Snapshot<?> source, String helper) {
    this.source = source;
    this.helper = helper;
  }

  static String translate(Snapshot<Java.CompilationUnit> source) throws RefusedException {
    refuseAny(
        source.problems().stream()
            .map(problem -> place(source, problem.from()) + problem.message())
            .toList());
    if (source.boxes().isEmpty()) {
      return source.text();
    }
    // A type's name is unique in its package, so the helper's is too.
    String helper =
        source.root().types().stream()
            .filter(Java.TypeDeclaration.class::isInstance)
            .map(type -> ((Java.TypeDeclaration) type).name().text() + "_Sql")
            .findFirst()
            .orElseThrow(
                () ->
                    new RefusedException(
                        place(source, source.boxes().get(0).from()) + "SQL must be in a class"));
    Translator translator = new Translator(source, helper);
    String java = translator.java(source.root(), 0, source.length());
    refuseAny(translator.problems);
    return java + HELPER.formatted(helper);
  }

  private static void refuseAny(List<String> problems) throws RefusedException {
    if (!problems.isEmpty()) {
      throw new RefusedException(String.join("\n", problems));
    }
  }

  /** This and {@link #statement} recur once for each level of boxes, which the runtime limits. */
  private String java(Node root, int from, int to) {
    StringBuilder java = new StringBuilder();
    int copied = from;
    for (Node box : outermost(root, Java.Expression.Box.class::isInstance)) {
      java.append(source.text(copied, box.from())).append(statement((Java.Expression.Box) box));
      copied = box.to();
    }
    return java.append(source.text(copied, to)).toString();
  }

  private String statement(Java.Expression.Box box) {
    StringBuilder sql = new StringBuilder();
    StringJoiner values = new StringJoiner(", ");
    int copied = box.from();
    for (Node value : outermost(box.content(), Translator::isJavaValue)) {
      String before = source.text(copied, value.from());
      sql.append(before).append('?');
      values.add(JavaText.lineBreaks(before) + value(value));
      copied = value.to();
    }
    String rest = source.text(copied, box.to());
    // An explicit array, since varargs would take a lone null or array for all the values.
    return "%s.prepare(connection, %s, new java.lang.Object[] {%s}%s)"
        .formatted(helper, JavaText.literal(sql + rest), values, JavaText.lineBreaks(rest));
  }

  private static boolean isJavaValue(Node node) {
    return node instanceof Sql.Expression.Box || node instanceof Sql.Expression.Variable;
  }

  private String value(Node value) {
    if (value instanceof Sql.Expression.Box box) {
      return java(box.content(), box.from(), box.to());
    }
    String parameter = value.text();
    String name = parameter.substring(1);
    // Any other parameter would have no value, and would shift the numbers of those that do.
    if (!parameter.startsWith(":") || !SourceVersion.isName(name) || name.contains(".")) {
      problems.add(
          place(source, value.from())
              + "the parameter "
              + parameter
              + " has no value; write a colon and the name of a Java variable");
    }
    return name;
  }

  /** Returns, in order, the wanted nodes that lie in no other wanted node. */
  private static List<Node> outermost(Node root, Predicate<Node> wanted) {
    List<Node> found = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (wanted.test(node)) {
        found.add(node);
      } else {
        List<Node> children = node.children();
        for (int i = children.size() - 1; i >= 0; i--) {
          pending.push(children.get(i));
        }
      }
    }
    return found;
  }

  /** Columns count code points, as in Langbox's own messages. */
  private static String place(Snapshot<?> source, int offset) {
    int line = source.lineOf(offset);
    long column = source.text(source.lineStart(line), offset).codePoints().count();
    return (line + 1) + ":" + (column + 1) + ": ";
  }
}
