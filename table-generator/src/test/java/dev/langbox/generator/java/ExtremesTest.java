package dev.langbox.generator.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.ImportResolver;
import dev.langbox.dsl.Source;
import dev.langbox.dsl.model.Term;
import dev.langbox.generator.Generator;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Grammars whose text or size could break the code around them. */
class ExtremesTest {
  @TempDir Path folder;

  @Test
  void literalsStayTextInCommentsAndStrings() throws Exception {
    String literals =
        String.join(
            " | ",
            "\"*/\"",
            "\"\\\\u000a\"",
            "\"\\\\u\"",
            "\"</pre>\"",
            "\"&amp\"",
            "\"{@code\"",
            "\"@deprecated\"",
            "\"$L$\"",
            "\"\\\"\"",
            "\"\\n@x\"",
            "\"\\\\é\"",
            "\"😀\"");
    Build build =
        Build.of(
            folder,
            """
            grammar G { S = all:(%s)*; }
            composition C { outer G; embed G.S at G.S starting with %s; }
            """
                .formatted(literals, literals));
    String probe =
        """
        var root = (G.S.Plain) CEditor.open("*/$L$\\\\é😀").snapshot().root();
        return root.all().stream().map(dev.langbox.Token::text).toList();
        """;
    assertThat(build.run(probe)).isEqualTo("[*/, $L$, \\é, 😀]");
  }

  @Test
  void excerptsShowEscapesAndAreCutShort() {
    assertThat(GrammarExcerpt.of(new Term.TokenRef("\"*/<@\\\n\u0007\"", "x")))
        .isEqualTo("<pre>\nx:\"*&#47;&lt;&#64;&#92;&#92;&#92;n&#92;x07\"\n</pre>");
    Term many = new Term.Choice(Collections.nCopies(10_000, new Term.RuleRef("Word", "")));
    assertThat(GrammarExcerpt.of(many)).hasLineCount(14).endsWith(" ...\n</pre>");
  }

  @Test
  void thousandsOfKindsCompileAndDispatch() throws Exception {
    Build build = Build.of(folder, alternatives(2100));
    String probe =
        """
        var seen = new java.util.ArrayList<String>();
        for (String text : java.util.List.of("k0", "k499", "k500", "k2099")) {
          seen.add(G.parse(text).root().getClass().getSimpleName());
        }
        seen.add(new G.Visitor<String>() {
          @Override public String visitSK2099(G.S.K2099 node) {
            return "visited";
          }
        }.visit(G.parse("k2099").root()));
        return seen;
        """;
    assertThat(build.run(probe)).isEqualTo("[K0, K499, K500, K2099, visited]");
  }

  @Test
  void twentyOptionalPartsAndTenThousandKeywordsCompileAndParse() throws Exception {
    String parts =
        IntStream.range(0, 20)
            .mapToObj(i -> "p" + i + ":\"o" + i + "\"?")
            .collect(Collectors.joining(" "));
    String keywords =
        IntStream.range(0, 10_000).mapToObj(i -> "\"k" + i + "\"").collect(Collectors.joining("|"));
    Build build =
        Build.of(
            folder,
            "grammar G { skip Space = / +/; S = head:Head words:Word+; Head = %s \":\"; Word = key:(%s); }"
                .formatted(parts, keywords));
    String probe =
        """
        var root = G.parse("o0 o19 : k0 k9999").root();
        return java.util.List.of(
            root.head().p0().isPresent(), root.head().p7().isPresent(), root.head().p19().isPresent(),
            root.words().get(1).key().text());
        """;
    assertThat(build.run(probe)).isEqualTo("[true, false, true, k9999]");
  }

  @Test
  void moreKindsThanAClassFileHoldsAreAMistakeInTheGrammar() throws Exception {
    Source source = new Source("Big.compose", "package p;\n" + alternatives(9000));
    assertThatThrownBy(() -> Generator.generate(List.of(source), ImportResolver.NONE))
        .isInstanceOf(ComposeException.class)
        .hasMessageContainingAll("Big.compose:[2,9]", "9001 node types");
  }

  @Test
  void theLargestCompositionCompilesAndOpens() throws Exception {
    String declarations =
        "grammar G { S = T0; "
            + numbered(200, "token T# = /'#x'/; quoted T# between \"'#\" and \"'\";")
            + "}"
            + "grammar H { "
            + numbered(10, "R# = \"x\";")
            + "} composition C { outer G;"
            + IntStream.range(0, 10)
                .mapToObj(rule -> numbered(200, "embed H.R" + rule + " at G.T#;"))
                .collect(Collectors.joining())
            + "}";
    assertThat(
            Build.of(folder, declarations)
                .run("return CEditor.open(\"'0x'\").snapshot().errors();"))
        .isEqualTo("[]");
  }

  @Test
  void theDeepestSubtypeCompilesAndLoads() throws Exception {
    String chain =
        IntStream.range(0, 100)
            .mapToObj(i -> "R" + i + " = R" + (i + 1) + ";")
            .collect(Collectors.joining());
    Build build = Build.of(folder, "grammar G { " + chain + " R100 = word:\"a\"; }");
    assertThat(build.run("return G.parse(\"a\").root().word().text();")).isEqualTo("a");
  }

  @Test
  void anEditorsOwnNamesHideNoGrammar() throws Exception {
    Build build =
        Build.of(
            folder,
            """
            grammar builder { S = "a"; }
            grammar COMPOSITION { S = "b"; }
            grammar Composition { S = "c"; }
            grammar Policy { S = "d"; }
            composition C { outer builder; embed COMPOSITION.S at builder.S; }
            composition D { outer Policy; }
            """);
    assertThat(build.run("return CEditor.open(\"b\").snapshot().boxes().get(0).language();"))
        .isEqualTo("COMPOSITION");
  }

  private static String numbered(int count, String text) {
    return IntStream.range(0, count)
        .mapToObj(i -> text.replace("#", Integer.toString(i)))
        .collect(Collectors.joining("\n"));
  }

  private static String alternatives(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "| K" + i + " -> \"k" + i + "\"\n")
        .collect(Collectors.joining("", "grammar G { S =\n", "; }"));
  }
}
