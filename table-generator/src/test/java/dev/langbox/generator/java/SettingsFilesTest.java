package dev.langbox.generator.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Grammars of INI and TOML, as a newcomer would write them. */
class SettingsFilesTest {
  private static final String INI =
      """
      ; defaults
      top = 1

      [mail server]
      host name = a.example ; [not] = a comment
      empty =
      # the end""";

  private static final String TOML =
      """
      # a comment
      title = "a \\"b\\" \\u00e9"   # another
      true = false
      1234 = -inf
      2024-02-29 = 2024-02-29 12:30:00.5+01:00

      [owner.'first name']
      sizes = [[1, 0xff], [
        1_000.5e-3, # the last
      ]]
      [[parts]]
      at = { x.y = nan, "" = 07:00:00 }
      note = \"""
      one "" \\
      two\"\"\"\"
      raw = '''a\\b''''
      """;

  private static Build build;
  private static LoadedGrammar ini;
  private static LoadedGrammar toml;

  @BeforeAll
  static void generate(@TempDir Path folder) throws Exception {
    build = Build.ofResource(folder, "Settings.compose");
    ini = new LoadedGrammar(build.loader(), "Ini", "IniFile");
    toml = new LoadedGrammar(ini.loader(), "Toml", "TomlFile");
  }

  @AfterAll
  static void close() throws Exception {
    ini.loader().close();
  }

  @Test
  void aValueInIniRunsToTheEndOfItsLine() throws Exception {
    assertThat(ini.parse(INI).errors()).isEmpty();
    assertThat(ini.parse(INI).root().descendants().filter(node -> node.kind().equals("Value")))
        .map(node -> node.text())
        .containsExactly("1", "a.example ; [not] = a comment");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[open\na = 1", "word", "= 1", "[a] b = 1"})
  void brokenIniIsRefused(String text) throws Exception {
    assertThat(ini.parse(text).errors()).isNotEmpty();
  }

  @Test
  void tomlHasEveryKindOfKeyAndValue() throws Exception {
    assertThat(toml.parse(TOML).errors()).isEmpty();
    assertThat(toml.parse(TOML).root().descendants().filter(node -> node.kind().equals("Pair")))
        .hasSize(10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a = 1 b = 2",
        "a =\n1",
        "a = 01",
        "a = b",
        "a = [1 2]",
        "a = {b = 1,}",
        "a = \"\\q\"",
        "[a"
      })
  void brokenTomlIsRefused(String text) throws Exception {
    assertThat(toml.parse(text).errors()).isNotEmpty();
  }

  @Test
  void lineEndsAndCommasStayOutOfTheAccessors() throws Exception {
    assertThat(
            build.run(
                """
                java.util.List<Toml.Line> lines = Toml.parse("\\na = [\\n1\\n, 2,\\n]\\n\\n[b]").root().lines();
                java.util.List<Toml.Value> values = ((Toml.Value.Array) ((Toml.Pair) lines.get(0)).value()).values();
                return lines.size() + " " + values.stream().map(Toml.Value::text).toList();
                """))
        .isEqualTo("2 [1, 2]");
  }

  @Test
  void afterAnyEditsTheTreeEqualsAFreshParse() throws Exception {
    List<String> pieces =
        List.of("\n", "=", "[", "]", "{", ",", ".", "#", "\"", "'", "1", "a", " ", "");
    ini.assertTreesEqualFreshParses(INI, pieces);
    toml.assertTreesEqualFreshParses(TOML, pieces);
  }
}
