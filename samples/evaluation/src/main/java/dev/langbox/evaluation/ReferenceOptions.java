package dev.langbox.evaluation;

import dev.langbox.evaluation.corpus.Corpus;
import dev.langbox.evaluation.corpus.Language;
import dev.langbox.evaluation.reference.ExternalParser;
import dev.langbox.evaluation.reference.Javac;
import dev.langbox.evaluation.reference.ReferenceParser;
import dev.langbox.evaluation.reference.Sqlite;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** Where the languages' own parsers are. */
final class ReferenceOptions {
  @Option(
      names = "--luac-program",
      paramLabel = "PROGRAM",
      description = "Lua's compiler. Default: luac5.4.")
  private String luac = "luac5.4";

  @Option(
      names = "--php-program",
      paramLabel = "PROGRAM",
      description = "PHP's interpreter. Default: php.")
  private String php = "php";

  /**
   * Finds the parsers before any work starts, so that a missing one is reported at once. Python and
   * HTML have none.
   */
  Map<Language, ReferenceParser> parsersOf(List<Corpus> corpora) throws IOException {
    Map<Language, ReferenceParser> parsers = new EnumMap<>(Language.class);
    for (Corpus corpus : corpora) {
      switch (corpus.language()) {
        case JAVA -> parsers.put(Language.JAVA, new Javac());
        case LUA -> parsers.put(Language.LUA, ExternalParser.lua(luac));
        case PHP -> parsers.put(Language.PHP, ExternalParser.php(php));
        case SQL -> parsers.put(Language.SQL, new Sqlite());
        case PYTHON, HTML -> {}
      }
    }
    return parsers;
  }
}
