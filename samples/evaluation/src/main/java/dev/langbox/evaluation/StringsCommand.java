package dev.langbox.evaluation;

import dev.langbox.EditorModel;
import dev.langbox.Snapshot;
import dev.langbox.evaluation.corpus.Corpus;
import dev.langbox.evaluation.corpus.Language;
import dev.langbox.evaluation.corpus.Source;
import dev.langbox.evaluation.support.Table;
import dev.langbox.grammars.JavaPostgresStringsEditor;
import dev.langbox.grammars.JavaSqlStringsEditor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Looks for false errors where SQL is checked in the strings of ordinary Java. */
@Command(
    name = "strings",
    description =
        "Opens Java files with JavaSqlStrings and JavaPostgresStrings, and lists the boxes and the errors that they add. Exits with 1 if there is any such error.")
final class StringsCommand extends BaseCommand {
  @Option(
      names = "--java",
      required = true,
      paramLabel = "DIR",
      description = "A folder of .java files, or one file. It may be repeated.")
  private List<Path> java = new ArrayList<>();

  /** What was found in one file. */
  private record Findings(List<String> boxes, int addedErrors) {}

  @Override
  public Integer call() throws IOException {
    Corpus corpus = Corpus.find(Language.JAVA, java).sample(sample(), seed());
    Table table = new Table("composition", List.of("files", "boxes", "added errors"));
    int errors = count("JavaSqlStrings", JavaSqlStringsEditor::open, corpus, table);
    errors += count("JavaPostgresStrings", JavaPostgresStringsEditor::open, corpus, table);
    print("\n" + table);
    return errors > 0 ? ExitStatus.FALLS_SHORT : 0;
  }

  /** Lists a composition's boxes, adds its row to a table, and returns its errors. */
  private int count(
      String name, Function<String, EditorModel<?>> opener, Corpus corpus, Table table)
      throws IOException {
    List<Findings> findings =
        workers().map("Opening", corpus.files(), file -> open(file.read().get(0), opener));
    List<String> boxes = findings.stream().flatMap(found -> found.boxes().stream()).toList();
    int errors = findings.stream().mapToInt(Findings::addedErrors).sum();
    boxes.forEach(box -> print(box + "\n"));
    table.add(
        name,
        List.of(Table.count(findings.size()), Table.count(boxes.size()), Table.count(errors)));
    return errors;
  }

  private static Findings open(Source source, Function<String, EditorModel<?>> opener) {
    Snapshot<?> opened = opener.apply(source.text()).snapshot();
    return new Findings(
        opened.boxes().stream()
            .map(
                box ->
                    source.name()
                        + ":"
                        + (opened.lineOf(box.from()) + 1)
                        + ": "
                        + box.text().strip().replaceAll("\\s+", " "))
            .toList(),
        opened.errors().isEmpty()
            ? 0
            : opened.errors().size() - Language.JAVA.parse(source.text()).errors().size());
  }
}
