package dev.langbox.generator.workbench;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.Diagnostic;
import dev.langbox.generator.build.ComposeFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CasesTest {
  private static final Path FOLDER = Path.of("src/test/resources/dev/langbox/generator/workbench");
  private static final String STALE =
      """
      A comment.
      === sum
      --- rule Expression
      --- text
      1
      --- tree
      Expression.Literal
        value: Number "2"

      === fine
      --- text
      let x = 1;

      === broken
      --- text
      let x = 1

      """;

  private static Workbench workbench;

  @TempDir Path root;

  @BeforeAll
  static void load() throws Exception {
    workbench = new Workbench(new ComposeFiles(List.of(FOLDER), List.of()));
  }

  @Test
  void everyKindOfSectionWorks() throws Exception {
    assertThat(Cases.find(FOLDER)).containsExactly(FOLDER.resolve("Passing.cases"));
    Cases cases = Cases.run(workbench, FOLDER.resolve("Passing.cases"));
    assertThat(Diagnostic.render(cases.differences())).isEmpty();
    assertThat(cases.count()).isEqualTo(13);
  }

  @Test
  void aFailureShowsItsPlaceAndADiff() throws Exception {
    Cases cases = run(STALE);
    assertThat(cases.failed()).isEqualTo(2);
    assertThat(Diagnostic.render(cases.differences()))
        .containsSubsequence(
            "A.cases:[6,1]",
            "case 'sum'",
            "\n Expression.Literal\n-  value: Number \"2\"\n+  value: Number \"1\"\n",
            "A.cases:[14,1]",
            "errors that it does not list",
            "\n+1:10 ");
  }

  @Test
  void anUpdateKeepsTheCommentsTheLineEndsAndTheEncoding() throws Exception {
    Path file = root.resolve("A.cases");
    Files.writeString(file, "\uFEFF" + STALE.replace("\n", "\r\n"), UTF_16LE);
    Cases.run(workbench, file).update();

    String error =
        workbench.select(null, null).open("let x = 1").snapshot().errors().get(0).message();
    String fresh =
        STALE.replace("\"2\"", "\"1\"").replace("= 1\n", "= 1\n--- errors\n1:10 " + error + "\n");
    assertThat(Files.readString(file, UTF_16LE)).isEqualTo("\uFEFF" + fresh.replace("\n", "\r\n"));
    assertThat(Cases.run(workbench, file).failed()).isZero();
  }

  @Test
  void anUpdateFillsAnEmptyLastSectionAndAddsTheErrorsAfterIt() throws Exception {
    run("=== a\n--- text\nlet\n--- tree").update();
    assertThat(root.resolve("A.cases"))
        .content()
        .containsSubsequence("--- tree\nProgram", "\n--- errors\n1:");
    assertThat(Cases.run(workbench, root.resolve("A.cases")).failed()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          just words                          # 1 # this file has no case
          --- text|=== a                      # 1 # only 'language', 'rule', 'policy' and 'frame' may come before
          === a|no section                    # 1 # this case has no '--- text'
          === a|--- tree                      # 2 # no text comes before
          === a|--- txet|x                    # 2 # unknown section 'txet'
          === a|--- text x                    # 2 # takes its text on the lines below
          === a|--- text|--- text             # 3 # must come first, and once
          === a|--- text|--- rule Expression  # 3 # must come before the text
          === a|--- language|--- text         # 2 # needs a name
          === a|--- language Sql|--- text     # 2 # the project has Report, Query, Script
          === a|--- rule Statement|--- text   # 2 # no entry rule of grammar Script, which has Program, Expression
          === a|--- text|ab|--- caret 1:4     # 4 # past the line's end, at column 3
          === a|--- text|ab|--- caret 2:1     # 4 # past the last line
          === a|--- text|ab|--- caret 0:1     # 4 # takes a line and a column
          === a|--- backspace many            # 2 # takes a count
          === a|--- undo|x                    # 2 # takes no lines below it
          === a|--- type `x                   # 2 # needs a backtick at the end
          === a|--- type `x`|y                # 2 # takes no lines below it
          === a|--- type x                    # 2 # takes a count
          === a|--- policy paper+heap|--- text # 2 # knows no 'paper+heap'
          === a|--- policy manual+line|--- text # 2 # knows no 'manual+line'
          === a|--- open `‸‸`                 # 2 # has more than one ‸
          === a|--- open body `x`             # 2 # names the frame 'body'
          --- frame body `x`|=== a|--- text   # 1 # needs one ‸
          === a|--- text `x`|--- caret `x`    # 3 # needs one ‸
          === a|--- text|--- shows            # 3 # needs a text to look for
          === a|--- text|--- delete ``        # 3 # needs a text to look for
          === a|--- text|--- valid 1          # 3 # takes nothing after it
          === a|--- insert-box                # 2 # needs a language
          """)
  void aMalformedFileGetsItsLineAndTheCause(String lines, int line, String cause) {
    assertThatThrownBy(() -> run(lines.replace('|', '\n')))
        .isInstanceOf(ComposeException.class)
        .hasMessageContainingAll("A.cases:[" + line + ",1]", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          --- shows `= SELECT a`                         # shows something else
          --- shows `let x`                              # shows another box as well
          --- never `t⟧`                                 # came to show this
          --- never `u⟧`|--- type `u`|--- backspace      # came to show this
          --- invalid                                    # has 0 errors
          --- delete `;`|--- valid                       # has 1 error
          --- delete `;`|--- invalid 2                   # has 1 error
          --- delete `;`|--- shows `⟦SELECT a FROM t⟧`   # ends with errors
          --- choices `"SELECT a"`                       # gives another result
          --- caret `b‸`|--- invalid                     # the text has no "b"
          --- remove-box 2                               # there is no box 2
          --- apply                                      # there is no choice 1
          --- change-language Cobol                      # cannot take this step
          """)
  void eachExpectationAndStepCanFail(String lines, String cause) throws Exception {
    Cases cases = run("=== a\n--- open `let x = SELECT a FROM t‸;`\n" + lines.replace('|', '\n'));
    assertThat(cases.differences()).singleElement().asString().contains(cause);
    assertThat(cases.failed()).isOne();
  }

  @Test
  void anUpdateLeavesWhatThePoliciesDisagreeOnAndWhatOnlyTheAuthorCanMend() throws Exception {
    String kept =
        """
        --- policy standard manual
        === a
        --- open `let x = SELECT a FROM t;`
        --- boxes
        1:9 Query "SELECT a FROM t"
        --- valid
        === b
        --- open `let x = 1;`
        --- shows `2`
        """;
    Cases cases = run(kept + "--- errors `1:1 stale`\n");
    assertThat(Diagnostic.render(cases.differences()))
        .contains("case 'a', under manual, gives another", "case 'b' shows something else");
    assertThat(cases.update()).isOne();
    assertThat(root.resolve("A.cases")).hasContent(kept + "--- errors\n");
  }

  private Cases run(String text) throws Exception {
    return Cases.run(workbench, Files.writeString(root.resolve("A.cases"), text));
  }
}
