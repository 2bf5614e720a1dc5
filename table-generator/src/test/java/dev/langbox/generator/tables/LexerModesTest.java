package dev.langbox.generator.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.ImportResolver;
import dev.langbox.dsl.Source;
import dev.langbox.dsl.check.Composer;
import dev.langbox.dsl.model.Model;
import dev.langbox.table.Indentation;
import dev.langbox.table.Lexeme;
import dev.langbox.table.LexerTable;
import dev.langbox.table.ModeAction;
import dev.langbox.table.Symbol;
import dev.langbox.table.TableFormat;
import dev.langbox.table.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The parts of the lexer table beyond one automaton: modes, lexemes and indentation. */
class LexerModesTest {
  private static final String TEMPLATE =
      """
      token Quote = "'";
      token Name = /[a-z]+/;
      token Open = "{" followed by /\\$/;
      token Call = /[A-Z]+/ followed by /\\(😀|\\[\\]/;
      token Long = /\\[=*\\[/ until /\\]=*\\]/ fence /=+/;
      skip Block = "(*" until "*)" nested;
      token Start = /<<\\w+/ fence /\\w+/;
      token Newline = /\\n/;
      indentation Indent, Dedent after Newline opened by ":", Quote;
      split ">>";
      on Quote push Quoted;
      on Start switch Here;
      on Block reset;

      mode Quoted {
        token Text = /[^'{]+/;
        use Name, "if";
        on "'" pop;
        on Open push Code;
      }
      mode Code includes Main { on "{" push Code; on "}", Start pop; }
      mode Here {
        token End = /\\n\\w+/ fence /\\w+/ otherwise Line;
        token Line = /[^\\n]+|\\n/;
        on End switch Main;
      }

      entry File in Here, Plain;
      File = "{" "}" ":" "if" ">" ">>" Indent Dedent;
      Plain = Name;
      """;
  private static final int MAIN = 0;
  private static final int QUOTED = 1;
  private static final int CODE = 2;
  private static final int HERE = 3;

  private final Tables tables = Grammars.tables(TEMPLATE, "Plain");
  private final LexerTable lexer = tables.lexer();

  LexerModesTest() throws ComposeException {}

  @Test
  void eachModeMatchesOnlyItsTokens() {
    assertThat(lexer.modeStarts()).hasSize(4).startsWith(LexerTable.START);
    assertThat(inMode(MAIN, "a b'")).isEqualTo("Name a");
    assertThat(inMode(QUOTED, "a b'")).isEqualTo("Text a b");
    assertThat(inMode(HERE, "a b'")).isEqualTo("Line a b'");
    assertThat(inMode(MAIN, "{a")).isEqualTo("\"{\" {");
    assertThat(inMode(CODE, "{a")).isEqualTo("\"{\" {");
    assertThat(inMode(QUOTED, "{a")).isEmpty();
    assertThat(inMode(QUOTED, "{$a")).isEqualTo("Open {$");
    assertThat(inMode(MAIN, "?")).isEmpty();
  }

  @Test
  void aTieGoesToAModesOwnTokenAndThenToALiteral() {
    assertThat(inMode(MAIN, "if'")).isEqualTo("\"if\" if");
    assertThat(inMode(CODE, "if'")).isEqualTo("\"if\" if");
    assertThat(inMode(QUOTED, "if'")).isEqualTo("Text if");
    assertThat(inMode(QUOTED, "ab'")).isEqualTo("Text ab");
  }

  @Test
  void transitionsAreInheritedUnlessOverridden() {
    assertThat(transitions(MAIN))
        .containsExactly("Quote push 1", "Block reset 0", "Start switch 3");
    assertThat(transitions(QUOTED)).containsExactly("Quote pop 0", "Open push 2");
    assertThat(transitions(CODE))
        .containsExactly(
            "Quote push 1", "Block reset 0", "\"{\" push 2", "\"}\" pop 0", "Start pop 0");
    assertThat(transitions(HERE)).containsExactly("End switch 0");
    assertThat(lexer.modeActions()).hasSize(4 * tables.terminalCount());
  }

  @Test
  void trailingContextIsCutByTheLengthOfItsFixedSide() {
    assertThat(lexeme("Open").keep()).isEqualTo(1);
    assertThat(lexeme("Call").keep()).isEqualTo(-2);
    assertThat(lexeme("\">>\"").keep()).isEqualTo(1);
    assertThat(lexeme("Name")).isSameAs(Lexeme.PLAIN);
    assertThat(inMode(MAIN, "AB(😀)")).isEqualTo("Call AB(😀");
    assertThat(inMode(MAIN, "AB()")).isEmpty();
  }

  @Test
  void fencesClosersAndOpenersHaveAutomataOfTheirOwn() {
    Lexeme fenced = lexeme("Long");
    assertThat(longest(fenced.fenceStart(), "==[")).isEqualTo("Long ==");
    assertThat(longest(fenced.closerStart(), "]=]]")).isEqualTo("Long ]=]");
    assertThat(longest(fenced.closerStart(), "[[")).isEmpty();
    assertThat(fenced.openerStart()).isEqualTo(LexerTable.DEAD);
    Lexeme nested = lexeme("Block");
    assertThat(longest(nested.openerStart(), "(**)")).isEqualTo("Block (*");
    assertThat(longest(nested.openerStart(), "name")).isEmpty();
    assertThat(longest(nested.closerStart(), "*))")).isEqualTo("Block *)");
    assertThat(nested.fenceStart()).isEqualTo(LexerTable.DEAD);
    assertThat(lexeme("Start").closerStart()).isEqualTo(LexerTable.DEAD);
    assertThat(lexeme("Start").otherwise()).isEqualTo(-1);
    assertThat(lexeme("End").otherwise()).isEqualTo(terminal("Line"));
  }

  @Test
  void indentationNamesTokensThatNoTextMatches() {
    Indentation indentation = lexer.indentation();
    assertThat(indentation.newline()).isEqualTo(terminal("Newline"));
    assertThat(indentation.indent()).isEqualTo(terminal("Indent"));
    assertThat(indentation.dedent()).isEqualTo(terminal("Dedent"));
    assertThat(indentation.openers()).containsExactly(terminal("\":\""), terminal("Quote"));
    assertThat(lexer.accepted()).doesNotContain(indentation.indent(), indentation.dedent());
    assertThat(tables.symbols()[indentation.indent()].role()).isEqualTo(Symbol.Role.TOKEN);
  }

  @Test
  void anEmbeddedRuleStartsInTheModeOfItsEntryDeclaration() throws ComposeException {
    String text =
        """
        package p;
        grammar G {
          mode Inner { use "a"; }
          entry Declared in Inner;
          Start = "a"; Declared = "a"; Other = "a";
        }
        composition C { outer G; embed G.Other at G.Start; embed G.Declared at G.Start; }
        """;
    Model model = Composer.compose(List.of(new Source("G.compose", text)), ImportResolver.NONE);
    assertThat(TableBuilder.build(model.packages().get(0).grammars().get(0)).tables().entries())
        .extracting(entry -> entry.rule() + " " + entry.mode())
        .containsExactly("Start 0", "Declared 1", "Other 0");
    assertThat(tables.entries()).extracting(Tables.Entry::mode).containsExactly(HERE, MAIN);
  }

  @Test
  void allOfItSurvivesTheStoredForm() {
    Tables read = TableFormat.read(TableFormat.write(tables));
    assertThat(read).usingRecursiveComparison().isEqualTo(tables);
    assertThat(read.lexer().lexemes()[terminal("Name")]).isSameAs(Lexeme.PLAIN);
  }

  @Test
  void aPlainGrammarHasOneModeAndTheSharedConstants() throws ComposeException {
    for (String body : List.of(Grammars.WORDS + "S = Name \"if\";", "S = ;")) {
      Tables built = Grammars.tables(body, "S");
      for (Tables plain : List.of(built, TableFormat.read(TableFormat.write(built)))) {
        assertThat(plain.lexer().modeStarts()).containsExactly(LexerTable.START);
        assertThat(plain.lexer().modeActions()).containsOnly(ModeAction.NONE);
        assertThat(plain.lexer().lexemes())
            .hasSize(plain.terminalCount())
            .allMatch(lexeme -> lexeme == Lexeme.PLAIN);
        assertThat(plain.lexer().indentation()).isSameAs(Indentation.NONE);
      }
    }
  }

  @Test
  void aCloserThatIsTooLargeIsBlamedOnItsToken() throws ComposeException {
    assertThat(Grammars.diagnostics("token Far = \"<\" until /[ab]*a[ab]{24}/; S = \"a\" Far;"))
        .singleElement()
        .matches(mistake -> mistake.message().startsWith("token Far makes the lexer too large"));
  }

  private String inMode(int mode, String text) {
    return longest(lexer.modeStarts()[mode], text);
  }

  /** Returns the terminal and text of the longest match from a state, or "" if there is none. */
  private String longest(int start, String text) {
    String best = "";
    int state = start;
    for (int at = 0; at < text.length(); ) {
      state = lexer.next()[state * lexer.classCount() + lexer.classOf(text.codePointAt(at))];
      at = text.offsetByCodePoints(at, 1);
      if (lexer.accepted()[state] >= 0) {
        best = name(lexer.accepted()[state]) + " " + text.substring(0, at);
      }
    }
    return best;
  }

  private List<String> transitions(int mode) {
    Map<Integer, String> types =
        Map.of(
            ModeAction.PUSH,
            "push",
            ModeAction.SWITCH,
            "switch",
            ModeAction.POP,
            "pop",
            ModeAction.RESET,
            "reset");
    List<String> found = new ArrayList<>();
    for (int terminal = 0; terminal < tables.terminalCount(); terminal++) {
      int action = lexer.modeActions()[mode * tables.terminalCount() + terminal];
      if (action != ModeAction.NONE) {
        found.add(
            name(terminal)
                + " "
                + types.get(ModeAction.type(action))
                + " "
                + ModeAction.mode(action));
      }
    }
    return found;
  }

  private Lexeme lexeme(String name) {
    return lexer.lexemes()[terminal(name)];
  }

  private int terminal(String name) {
    return Arrays.stream(tables.symbols()).map(Symbol::name).toList().indexOf(name);
  }

  private String name(int terminal) {
    return tables.symbols()[terminal].name();
  }
}
