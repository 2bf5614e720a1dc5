package dev.langbox.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.Node;
import dev.langbox.Snapshot;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the Lua grammar accepts, and what its labels and styles give to an application. */
class LuaGrammarTest extends SnippetTest {
  LuaGrammarTest() {
    super("lua", Map.of("[file]", "%s", "[value]", "frame = %s"));
  }

  @Override
  Snapshot<?> parse(String text) {
    return Lua.parse(text);
  }

  @Test
  void onlyAFileMayStartWithALineForTheShell() {
    assertThat(valid(Lua.parse("#!/usr/bin/lua\nreturn#a")).returnStatement())
        .map(Node::text)
        .hasValue("return#a");
    assertThat(valid(Lua.parseExpression("#a"))).isInstanceOf(Lua.Expression.Unary.class);
  }

  @Test
  void functionGivesEachPartOfItsHeader() {
    String text = "function a.b:c(d, e, ...) f() return d end";
    var function = (Lua.FunctionDefinition.Function) valid(Lua.parseFunctionDefinition(text));
    assertThat(function.path()).map(Node::text).containsExactly("a", "b");
    assertThat(function.method()).map(Node::text).hasValue("c");
    assertThat(function.parameters()).map(Node::text).containsExactly("d", "e");
    assertThat(function.varargs()).isPresent();
    assertThat(function.body().statements()).map(Node::text).containsExactly("f()");
  }

  @Test
  void callStatementHasItsSuffixesInOneList() {
    var call = (Lua.Statement.CallStatement) valid(Lua.parseStatement("a.b(c)[d].e:f{}"));
    assertThat(call.name()).map(Node::text).hasValue("a");
    assertThat(call.suffixes()).map(Node::text).containsExactly(".b", "(c)", "[d]", ".e", ":f{}");
  }

  @Test
  void tokensHaveStyles() {
    assertThat(styles("return --[[a]] 'b', [[c]], 1 -- d"))
        .containsExactly(
            "keyword return",
            "comment --[[a]]",
            "string 'b'",
            "string [[c]]",
            "number 1",
            "comment -- d");
  }
}
