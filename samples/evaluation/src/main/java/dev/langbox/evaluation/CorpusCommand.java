package dev.langbox.evaluation;

import dev.langbox.evaluation.corpus.Corpus;
import dev.langbox.evaluation.corpus.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** A command that reads folders of source files in the paper's four languages. */
abstract class CorpusCommand extends BaseCommand {
  @Option(
      names = "--java",
      paramLabel = "DIR",
      description = "A folder of .java files, or one file. Each language's option may be repeated.")
  private List<Path> java = new ArrayList<>();

  @Option(names = "--lua", paramLabel = "DIR", description = "A folder of .lua files.")
  private List<Path> lua = new ArrayList<>();

  @Option(names = "--php", paramLabel = "DIR", description = "A folder of .php files.")
  private List<Path> php = new ArrayList<>();

  @Option(
      names = "--sql",
      paramLabel = "DIR",
      description = "A folder of .sql files, or of the .test files of SQLite's test suite.")
  private List<Path> sql = new ArrayList<>();

  /** Returns the folders that were given for each language. */
  Map<Language, List<Path>> folders() {
    return new EnumMap<>(
        Map.of(Language.JAVA, java, Language.LUA, lua, Language.PHP, php, Language.SQL, sql));
  }

  /** Returns a corpus for each language that has folders. */
  final List<Corpus> corpora() throws IOException {
    List<Corpus> corpora = new ArrayList<>();
    for (Map.Entry<Language, List<Path>> given : folders().entrySet()) {
      if (!given.getValue().isEmpty()) {
        corpora.add(Corpus.find(given.getKey(), given.getValue()).sample(sample(), seed()));
      }
    }
    return corpora;
  }
}
