package dev.langbox.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.Node;
import dev.langbox.Snapshot;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the Java grammar's labels and styles give to an application. */
class JavaNodesTest {
  @Test
  void fileLeadsToItsMembers() {
    Java.CompilationUnit file =
        valid(
            Java.parse(
                """
                package a.b;
                import static c.D.*;
                final class E<T> extends F implements G, H<T> { int i, j = 1; E() {} }
                """));
    assertThat(file.packageDeclaration().orElseThrow().name().text()).isEqualTo("a.b");
    assertThat(file.imports().get(0).name().text()).isEqualTo("c.D");
    assertThat(file.imports().get(0).wildcard()).isPresent();

    var type = (Java.ClassDeclaration) file.types().get(0);
    assertThat(type.name().text()).isEqualTo("E");
    assertThat(type.superclass().map(Node::text)).contains("F");
    assertThat(texts(type.interfaces())).containsExactly("G", "H<T>");
    assertThat(type.members().get(1)).isInstanceOf(Java.ConstructorDeclaration.class);

    var field = (Java.FieldDeclaration) type.members().get(0);
    assertThat(field.variables().get(0).initializer()).isEmpty();
    assertThat(field.variables().get(1).initializer().map(Node::text)).contains("1");
  }

  @Test
  void methodGivesEachPartOfItsHeader() {
    String text = "@A public static @B final <T> T[] c(int d, T... e) throws F, G { return e; }";
    var method = (Java.MethodDeclaration.Method) valid(Java.parseMethodDeclaration(text));
    List<Java.Modifier> modifiers = method.modifiers();
    assertThat(texts(modifiers)).containsExactly("@A", "public", "static", "@B", "final");
    assertThat(texts(method.typeParameters())).containsExactly("T");
    assertThat(method.resultType()).containsInstanceOf(Java.ArrayType.class);
    assertThat(method.name().text()).isEqualTo("c");
    assertThat(method.parameters().get(0).ellipsis()).isEmpty();
    assertThat(method.parameters().get(1).ellipsis()).isPresent();
    assertThat(texts(method.exceptions())).containsExactly("F", "G");
    assertThat(texts(method.body().orElseThrow().statements())).containsExactly("return e;");
  }

  @Test
  void abstractVoidMethodHasNoResultTypeAndNoBody() {
    var method = (Java.MethodDeclaration.Method) valid(Java.parseMethodDeclaration("void a();"));
    assertThat(method.modifiers()).isEmpty();
    assertThat(method.resultType()).isEmpty();
    assertThat(method.body()).isEmpty();
  }

  @Test
  void callSplitsItsNameFromItsTarget() {
    var call = (Java.MethodCall) valid(Java.parseExpression("a.b.<C>d(e, f + 1)"));
    assertThat(call.target().map(Node::text)).contains("a.b");
    assertThat(texts(call.typeArguments())).containsExactly("C");
    assertThat(call.name().text()).isEqualTo("d");
    List<Java.Expression> arguments = call.arguments();
    assertThat(texts(arguments)).containsExactly("e", "f + 1");
  }

  @Test
  void shiftOperatorIsOneToken() {
    var shift = (Java.Operation.Binary) valid(Java.parseExpression("a >>> b"));
    assertThat(shift.operator().text()).isEqualTo(">>>");
    assertThat(shift.right().text()).isEqualTo("b");
  }

  @Test
  void genericTypesEndInsideAShiftOperator() {
    var map = (Java.GenericType) valid(Java.parseType("Map<K, List<Set<? extends V>>>"));
    assertThat(map.base().text()).isEqualTo("Map");
    assertThat(texts(map.arguments())).containsExactly("K", "List<Set<? extends V>>");
  }

  @Test
  void castOfALambdaGivesBoundsAndParameters() {
    var cast = (Java.FunctionalCast) valid(Java.parseExpression("(A & B & C) (d, e) -> d"));
    assertThat(cast.type().text()).isEqualTo("A");
    assertThat(texts(cast.bounds())).containsExactly("B", "C");
    var lambda = (Java.Lambda) cast.operand();
    assertThat(texts(lambda.names())).containsExactly("d", "e");
    assertThat(lambda.parameters()).isEmpty();
    assertThat(lambda.body()).isInstanceOf(Java.Name.class);
  }

  @Test
  void tryGivesResourcesAndEachCaughtType() {
    String text = "try (a; B c = d) {} catch (E | F g) {}";
    var statement = (Java.Statement.Try) valid(Java.parseBlockStatement(text));
    assertThat(texts(statement.resources())).containsExactly("a", "B c = d");
    assertThat(texts(statement.catches().get(0).types())).containsExactly("E", "F");
    assertThat(statement.finallyBlock()).isEmpty();
  }

  @Test
  void longListsStayFlat() {
    int count = 15_000;
    String text = "new int[] {" + "1, ".repeat(count) + "}";
    var creation = (Java.ArrayCreation) valid(Java.parseExpression(text));
    assertThat(creation.initializer().orElseThrow().elements()).hasSize(count);
  }

  @Test
  void tokensHaveStyles() {
    String text = "return /* a */ 'b' + \"c\" + 1.5; // d";
    List<String> styled =
        Java.parseBlockStatement(text).highlights(0, text.length()).stream()
            .filter(span -> !span.style().equals("punctuation"))
            .map(span -> span.style() + " " + text.substring(span.from(), span.to()))
            .toList();
    assertThat(styled)
        .containsExactly(
            "keyword return",
            "comment /* a */",
            "string 'b'",
            "string \"c\"",
            "number 1.5",
            "comment // d");
  }

  private static <T extends Node> T valid(Snapshot<T> parsed) {
    assertThat(parsed.errors()).isEmpty();
    return parsed.root();
  }

  private static List<String> texts(List<? extends Node> nodes) {
    return nodes.stream().map(Node::text).toList();
  }
}
