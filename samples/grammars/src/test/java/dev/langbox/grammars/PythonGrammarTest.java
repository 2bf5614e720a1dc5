package dev.langbox.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.Node;
import dev.langbox.Snapshot;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the Python grammar accepts, and what its labels and styles give to an application. */
class PythonGrammarTest extends SnippetTest {
  PythonGrammarTest() {
    super(
        "python",
        Map.of(
            "[file]", "%s", "[value]", "frame = %s", "[pattern]", "match frame:\n  case %s: pass"));
  }

  @Override
  Snapshot<?> parse(String text) {
    return Python.parse(text);
  }

  @Test
  void expressionOnItsOwnHasNoLayout() {
    assertThat(valid(Python.parseExpression("  (a) +\nb\n")).text()).isEqualTo("(a) +\nb");
  }

  @Test
  void unclosedBracketsEndBeforeAStatementKeyword() {
    for (String lineEnd : new String[] {"\n", "\r\n"}) {
      String text = "def a():\n  b = c(1, [2\n  return b\nd = 1\ne = 2\n";
      Snapshot<Python.Module> parsed = Python.parse(text.replace("\n", lineEnd));
      assertThat(parsed.errors()).hasSize(1);
      assertThat(parsed.root().statements()).hasSize(3);
    }
  }

  @Test
  void functionGivesEachKindOfParameter() {
    String text = "@a\nasync def b(c, /, d=1, *e, f, **g) -> H:\n  i\n  return j";
    var function = (Python.FunctionDefinition.Function) valid(Python.parseFunctionDefinition(text));
    assertThat(function.decorators()).hasSize(1);
    assertThat(function.asyncKeyword()).isPresent();
    assertThat(function.returns()).map(Node::text).hasValue("H");
    assertThat(function.body().statements()).hasSize(2);

    Python.Parameters parameters = function.parameters().orElseThrow();
    assertThat(parameters.positional()).map(Node::text).containsExactly("c", "d=1");
    assertThat(parameters.varargs()).map(Node::text).hasValue("e");
    assertThat(parameters.keywordOnly()).map(Node::text).containsExactly("f");
    assertThat(parameters.kwargs()).map(Node::text).hasValue("g");
  }

  @Test
  void callHasItsArgumentsInOneList() {
    var call = (Python.Primary.Call) valid(Python.parseExpression("a(b, c=1, *d, **e,)"));
    Iterable<Python.Argument> arguments = call.arguments();
    assertThat(arguments).map(Node::text).containsExactly("b", "c=1", "*d", "**e");
  }

  @Test
  void formattedStringIsOneTokenUnlessAFieldHoldsItsQuote() {
    String text = "f'{{{a[\"b\"]:>{c}}' f\"\"\"{d[\"e\"]}\"\"\" f'g{h['i']!r}'";
    var string = (Python.StringLiteral) valid(Python.parseExpression(text));
    assertThat(string.parts()).hasSize(2);
    assertThat(string.nestedParts().get(0).fields().get(0).value().text()).isEqualTo("h['i']");
  }

  @Test
  void tokensHaveStyles() {
    assertThat(styles("return f'a', 1j # b"))
        .containsExactly("keyword return", "string f'a'", "number 1j", "comment # b");
  }
}
