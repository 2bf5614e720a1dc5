package dev.langbox.generator.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses generated code as an application does. A probe's types are checked by compiling it. */
class TypedNodesTest {
  private static final String GRAMMARS =
      """
      grammar Script {
        skip Space = / +/;
        token Number = /[0-9]+/;
        token Name = /[a-z]+/;
        precedence { left "+"; }
        entry Expression;

        Program = statements:Statement*;
        Statement =
          | Let -> "let" name:Name "=" value:Expression ";"
          | Unset -> "unset" name:Name reason:Expression? ";"
          | Declaration;
        Declaration = | Alias | Constant;
        Alias = "alias" name:Name ";";
        Constant = "const" name:Name ";";
        Expression =
          | Sum -> left:Expression "+" right:Expression
          | Literal -> value:Number
          | Block -> "{" near:(Alias | Constant) far:(Alias | Other) any:(Alias | Number) "}"
          | Quote -> "'" statement:(Alias | Statement2);
        Other = "other";
        Statement2 = "!" Statement;
      }

      grammar Query {
        skip Space = / +/;
        token Name = /[a-z]+/;
        Select = "SELECT" columns:{Column ","}+;
        Column = name:Name;
      }

      composition Report {
        outer Script;
        embed Query.Select at Script.Expression starting with "SELECT";
        embed Script.Expression at Query.Column;
      }
      """;

  private static Build build;

  @BeforeAll
  static void buildOnce(@TempDir Path folder) throws Exception {
    build = Build.of(folder, GRAMMARS);
  }

  @Test
  void accessorsGiveTokensOptionalsAndLists() throws Exception {
    String probe =
        """
        dev.langbox.NodeList<Script.Statement> all =
            Script.parse("unset a; unset b 1;").root().statements();
        dev.langbox.Token name = ((Script.Statement.Unset) all.get(0)).name();
        java.util.Optional<Script.Expression> none = ((Script.Statement.Unset) all.get(0)).reason();
        var some = ((Script.Statement.Unset) all.get(1)).reason();
        return all.size() + " " + name.text() + " " + none.isPresent() + " " + some.get().text();
        """;
    assertThat(build.run(probe)).isEqualTo("2 a false 1");
  }

  @Test
  void anAccessorThatAllClassesHaveIsOnTheInterface() throws Exception {
    String probe =
        """
        return Script.parse("let a = 1; alias b; const c;").root().statements().stream()
            .map(statement -> statement.name().text() + (statement instanceof Script.Declaration))
            .toList();
        """;
    assertThat(build.run(probe)).isEqualTo("[afalse, btrue, ctrue]");
  }

  @Test
  void mixedLabelsHaveTheMostSpecificSharedType() throws Exception {
    String probe =
        """
        var types = new java.util.ArrayList<String>();
        for (String label : java.util.List.of("near", "far", "any")) {
          types.add(Script.Expression.Block.class.getMethod(label).getReturnType().getSimpleName());
        }
        var block = (Script.Expression.Block) Script.parseExpression("{const a; other 7}").root();
        return types + " " + block.near().name().text() + " " + block.any().text();
        """;
    assertThat(build.run(probe)).isEqualTo("[Declaration, Node, Node] a 7");
  }

  @Test
  void interfacesAreSealed() throws Exception {
    String probe =
        """
        return java.util.stream.Stream.of(Script.Statement.class, Query.Column.class)
            .flatMap(type -> java.util.Arrays.stream(type.getPermittedSubclasses()))
            .map(Class::getSimpleName)
            .toList();
        """;
    assertThat(build.run(probe)).isEqualTo("[Let, Unset, Declaration, Plain, Box]");
  }

  @Test
  void brokenInputGivesMissingNodes() throws Exception {
    String probe =
        """
        var let = (Script.Statement.Let) Script.parse("let a = ;").root().statements().get(0);
        var literal = (Script.Expression.Literal) let.value();
        return let.name().isMissing() + " " + literal.isMissing() + " " + literal.value().isMissing();
        """;
    assertThat(build.run(probe)).isEqualTo("false true true");
  }

  @Test
  void visitDispatchesAndFallsBack() throws Exception {
    String probe =
        """
        var evaluator = new Script.Visitor<Integer>() {
          @Override public Integer visitExpressionSum(Script.Expression.Sum sum) {
            return visit(sum.left()) + sum.right().accept(this);
          }
          @Override public Integer visitExpressionLiteral(Script.Expression.Literal literal) {
            return Integer.valueOf(literal.text());
          }
          @Override public Integer otherwise(dev.langbox.Node node) {
            return -1;
          }
        };
        return evaluator.visit(Script.parseExpression("1 + 2 + 39").root())
            + " " + evaluator.visit(Script.parse("alias a;").root())
            + " " + evaluator.visit(Query.parse("SELECT a").root())
            + " " + new Script.Visitor<String>() {}.visit(Script.parse("alias a;").root());
        """;
    assertThat(build.run(probe)).isEqualTo("42 -1 -1 null");
  }

  @Test
  void walkSurvivesADeepTree() throws Exception {
    String probe =
        """
        int[] sums = {0};
        new Script.Visitor<Void>() {
          @Override public Void visitExpressionSum(Script.Expression.Sum sum) {
            sums[0]++;
            return null;
          }
        }.walk(Script.parseExpression("1" + " + 1".repeat(15_000)).root());
        return sums[0];
        """;
    assertThat(build.run(probe)).isEqualTo("15000");
  }

  @Test
  void walkEntersBoxesAndKeepsToItsGrammar() throws Exception {
    String probe =
        """
        ReportEditor editor = ReportEditor.open("let a = ;", dev.langbox.Policy.standard());
        editor.moveCaret(8);
        editor.type("SELECT x, y, z");
        editor.replace(18, 19, "12");
        var seen = new java.util.ArrayList<String>();
        new Script.Visitor<Boolean>() {
          @Override public Boolean otherwise(dev.langbox.Node node) {
            return seen.add(node.getClass().getSimpleName());
          }
          @Override public Boolean visitExpressionBox(Script.Expression.Box box) {
            var inner = (Query.Column.Box) ((Query.Select) box.content()).columns().get(1);
            return seen.add(box.language() + "/" + inner.language());
          }
        }.walk(editor.snapshot().root());
        return seen;
        """;
    assertThat(build.run(probe)).isEqualTo("[Program, Let, Query/Script, Literal]");
  }
}
