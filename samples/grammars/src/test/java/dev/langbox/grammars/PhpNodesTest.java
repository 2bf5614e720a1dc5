package dev.langbox.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.Node;
import dev.langbox.Snapshot;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the PHP grammar's entry rules, labels and styles give to an application. */
class PhpNodesTest {
  @Test
  void fileLeadsToItsHtmlAndMembers() {
    Php.File file = valid(Php.parse("<p>a</p><?php class B extends C { const D = 1, E = 2; }"));
    assertThat(file.statements().get(0)).isInstanceOf(Php.Statement.InlineHtml.class);
    assertThat(file.statements().get(0).text()).isEqualTo("<p>a</p>");

    var type = (Php.TypeDeclaration.ClassDeclaration) file.statements().get(1);
    assertThat(type.superclass().map(Node::text)).contains("C");
    var member = (Php.Member.ClassConstants) type.members().get(0);
    assertThat(texts(member.constants())).containsExactly("D = 1", "E = 2");
  }

  @Test
  void methodGivesEachPartOfItsHeader() {
    String text = "#[A] final public static function list(int $a = 1, &...$b): ?C { return $a; }";
    var method = (Php.FunctionDefinition.Method) valid(Php.parseFunctionDefinition(text));
    assertThat(texts(method.attributes())).containsExactly("#[A]");
    assertThat(texts(method.modifiers())).containsExactly("final", "public", "static");
    assertThat(method.name().text()).isEqualTo("list");
    List<Php.Parameter> parameters = method.parameters().items();
    assertThat(parameters.get(0).defaultValue().map(Node::text)).contains("1");
    assertThat(parameters.get(1).ampersand()).isPresent();
    assertThat(method.returnType().map(Node::text)).contains("?C");
    assertThat(texts(method.body().orElseThrow().statements())).containsExactly("return $a;");
  }

  @Test
  void entryRulesStartInCode() {
    assertThat(Php.parseFunctionDefinition("function f() { ?>a<?php }").errors()).isEmpty();
    assertThat(Php.parseExpression("$a . 'b'").errors()).isEmpty();
    assertThat(Php.parseExpression("<?php $a").errors()).isNotEmpty();
  }

  @Test
  void strayQuoteLeavesLaterStatementsAlone() {
    Snapshot<Php.File> parsed = Php.parse("<?php $a = \"$b; f($c); g();");
    assertThat(parsed.errors()).hasSize(1);
    assertThat(texts(parsed.root().statements())).endsWith("f($c);", "g();");
  }

  @Test
  void tokensHaveStyles() {
    String text = "<?php ECHO /* a */ 'b', 1.5 // c?>d";
    List<String> styled =
        Php.parse(text).highlights(0, text.length()).stream()
            .filter(span -> !span.style().equals("punctuation"))
            .map(span -> span.style() + " " + text.substring(span.from(), span.to()))
            .toList();
    assertThat(styled)
        .containsExactly(
            "keyword <?php",
            "keyword ECHO",
            "comment /* a */",
            "string 'b'",
            "number 1.5",
            "comment // c",
            "keyword ?>");
  }

  private static <T extends Node> T valid(Snapshot<T> parsed) {
    assertThat(parsed.errors()).isEmpty();
    return parsed.root();
  }

  private static List<String> texts(List<? extends Node> nodes) {
    return nodes.stream().map(Node::text).toList();
  }
}
