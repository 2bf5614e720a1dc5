package dev.langbox.evaluation;

import dev.langbox.SyntaxError;
import dev.langbox.evaluation.corpus.Corpus;
import dev.langbox.evaluation.corpus.CorpusFile;
import dev.langbox.evaluation.corpus.Language;
import dev.langbox.evaluation.corpus.Source;
import dev.langbox.evaluation.reference.ReferenceParser;
import dev.langbox.evaluation.reference.Verdict;
import dev.langbox.evaluation.support.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Parses whole corpora. */
@Command(
    name = "check",
    description =
        "Parses folders of source files, and reports the first error of each. Exits with 1 if there is any.")
final class CheckCommand extends CorpusCommand {
  @Option(names = "--python", paramLabel = "DIR", description = "A folder of .py files.")
  private List<Path> python = new ArrayList<>();

  @Option(names = "--html", paramLabel = "DIR", description = "A folder of .html files.")
  private List<Path> html = new ArrayList<>();

  @Option(
      names = "--skip-invalid",
      description =
          "Asks the language's own parser about each text with errors, and reports only those that it accepts. Not for Python or HTML.")
  private boolean skipInvalid;

  @Mixin private ReferenceOptions references = new ReferenceOptions();

  /** What was found in one file. */
  private record Findings(int parsed, List<Verdict.Answer> skipped, List<String> errors) {}

  @Override
  Map<Language, List<Path>> folders() {
    Map<Language, List<Path>> folders = super.folders();
    folders.put(Language.PYTHON, python);
    folders.put(Language.HTML, html);
    return folders;
  }

  @Override
  public Integer call() throws IOException {
    List<Corpus> corpora = corpora();
    require(!corpora.isEmpty(), "name at least one folder, as in --java DIR");
    Map<Language, ReferenceParser> parsers = skipInvalid ? references.parsersOf(corpora) : Map.of();
    Table table =
        new Table(
            "language", List.of("parsed", "with errors", "skipped: invalid", "skipped: undecided"));
    int failures = 0;
    for (Corpus corpus : corpora) {
      Language language = corpus.language();
      List<Findings> findings =
          workers()
              .map(
                  "Parsing " + language.grammar(),
                  corpus.files(),
                  file -> check(file, parsers.get(language)));
      List<String> errors = findings.stream().flatMap(found -> found.errors().stream()).toList();
      List<Verdict.Answer> skipped =
          findings.stream().flatMap(found -> found.skipped().stream()).toList();
      errors.forEach(error -> print(error + "\n"));
      failures += errors.size();
      table.add(
          language.grammar() + " " + language.units(),
          List.of(
              Table.count(findings.stream().mapToInt(Findings::parsed).sum()),
              Table.count(errors.size()),
              Table.count(Collections.frequency(skipped, Verdict.Answer.REJECTED)),
              Table.count(Collections.frequency(skipped, Verdict.Answer.UNDECIDED))));
    }
    print((failures > 0 ? "\n" : "") + table);
    return failures > 0 ? ExitStatus.FALLS_SHORT : 0;
  }

  private static Findings check(CorpusFile file, @Nullable ReferenceParser reference)
      throws IOException {
    List<Source> sources;
    try {
      sources = file.read();
    } catch (IOException e) {
      return new Findings(0, List.of(), List.of(String.valueOf(e.getMessage())));
    }
    List<String> reports = new ArrayList<>();
    List<Verdict.Answer> skipped = new ArrayList<>();
    for (Source source : sources) {
      List<SyntaxError> errors = file.language().parse(source.text()).errors();
      if (errors.isEmpty()) {
        continue;
      }
      Verdict verdict = reference == null ? Verdict.ACCEPTED : reference.judge(source.text());
      if (verdict.answer() != Verdict.Answer.ACCEPTED) {
        skipped.add(verdict.answer());
      } else {
        String more = errors.size() > 1 ? " (and " + (errors.size() - 1) + " more)" : "";
        reports.add(source.place(errors.get(0).from()) + ": " + errors.get(0).message() + more);
      }
    }
    return new Findings(sources.size(), skipped, reports);
  }
}
