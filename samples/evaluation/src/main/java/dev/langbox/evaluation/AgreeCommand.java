package dev.langbox.evaluation;

import dev.langbox.evaluation.agree.Agreement;
import dev.langbox.evaluation.corpus.Corpus;
import dev.langbox.evaluation.corpus.Language;
import dev.langbox.evaluation.reference.ReferenceParser;
import dev.langbox.evaluation.support.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compares the grammars with the languages' own parsers. */
@Command(
    name = "agree",
    description =
        "Deletes, doubles or swaps one token in real files, and compares each grammar's verdict with that of javac, luac, PHP or SQLite.")
final class AgreeCommand extends CorpusCommand {
  @Option(
      names = "--mutants",
      paramLabel = "N",
      description = "How many to make for each language. Default: 6000.")
  private int mutants = 6000;

  @Option(
      names = "--sql-verdicts",
      paramLabel = "FILE",
      description = "Also compares with recorded verdicts: JSON lines of \"text\" and \"valid\".")
  private @Nullable Path verdicts;

  @Option(
      names = "--examples",
      paramLabel = "N",
      description = "How many to show of each kind of disagreement. Default: 3.")
  private int examples = 3;

  @Option(
      names = "--min-agreement",
      paramLabel = "PERCENT",
      description = "Exits with 1 if a smaller share agrees in any row.")
  private double minAgreement;

  @Mixin private ReferenceOptions references = new ReferenceOptions();

  @Override
  public Integer call() throws IOException {
    require(mutants > 0, "--mutants must be at least 1");
    require(examples >= 0, "--examples must be at least 0");
    requirePercentage(minAgreement, "--min-agreement");
    Map<String, Agreement> rows = measure();
    Table table = new Table("texts", Agreement.headings());
    rows.forEach(
        (name, agreement) -> {
          String kinds = agreement.kinds(examples);
          print(kinds.isEmpty() ? "" : kinds + "\n");
          table.add(name, agreement.cells());
        });
    print(table.toString());
    List<String> below =
        rows.entrySet().stream()
            .filter(row -> row.getValue().share() < minAgreement)
            .map(Map.Entry::getKey)
            .toList();
    return below.isEmpty()
        ? 0
        : fail("agreement is below " + minAgreement + "% for " + String.join(", ", below));
  }

  private Map<String, Agreement> measure() throws IOException {
    List<Corpus> corpora = corpora();
    require(
        !corpora.isEmpty() || verdicts != null,
        "name at least one folder, as in --java DIR, or --sql-verdicts FILE");
    Map<Language, ReferenceParser> parsers = references.parsersOf(corpora);
    Map<String, Agreement> rows = new LinkedHashMap<>();
    if (verdicts != null) {
      rows.put("Sql recorded", Agreement.onRecorded(Language.SQL, verdicts, workers()));
    }
    for (Corpus corpus : corpora) {
      String name = corpus.language().grammar();
      ReferenceParser parser = Objects.requireNonNull(parsers.get(corpus.language()));
      Agreement agreement = Agreement.onMutants(corpus, parser, mutants, seed(), workers());
      if (agreement.isEmpty()) {
        throw new IOException(
            "no " + name + " source is readable, valid and has a token to change");
      }
      rows.put(name + " mutants", agreement);
    }
    return rows;
  }
}
