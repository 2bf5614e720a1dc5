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

/** A command that reads folders of source files. */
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

  @Option(
      names = "--files",
      paramLabel = "N",
      description = "Only a random N files of each language.")
  private int files = Integer.MAX_VALUE;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides all that is random. Default: 1.")
  private long seed = 1;

  final long seed() {
    return seed;
  }

  /** Returns the folders that were given for each language. */
  Map<Language, List<Path>> folders() {
    return new EnumMap<>(
        Map.of(Language.JAVA, java, Language.LUA, lua, Language.PHP, php, Language.SQL, sql));
  }

  /** Returns a corpus for each language that has folders. */
  final List<Corpus> corpora() throws IOException {
    require(files > 0, "--files must be at least 1");
    List<Corpus> corpora = new ArrayList<>();
    for (Map.Entry<Language, List<Path>> given : folders().entrySet()) {
      if (!given.getValue().isEmpty()) {
        corpora.add(Corpus.find(given.getKey(), given.getValue()).sample(files, seed));
      }
    }
    return corpora;
  }
}
