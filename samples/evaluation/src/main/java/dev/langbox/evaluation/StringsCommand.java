package dev.langbox.evaluation;

import dev.langbox.Snapshot;
import dev.langbox.evaluation.corpus.Corpus;
import dev.langbox.evaluation.corpus.Language;
import dev.langbox.evaluation.corpus.Source;
import dev.langbox.evaluation.support.Table;
import dev.langbox.grammars.JavaSqlStringsEditor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Looks for false errors where SQL is checked in the strings of ordinary Java. */
@Command(
    name = "strings",
    description =
        "Opens Java files with JavaSqlStrings, and lists the boxes and the errors that they add. Exits with 1 if there is any such error.")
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
    List<Findings> findings =
        workers().map("Opening", corpus.files(), file -> open(file.read().get(0)));
    List<String> boxes = findings.stream().flatMap(found -> found.boxes().stream()).toList();
    int errors = findings.stream().mapToInt(Findings::addedErrors).sum();
    boxes.forEach(box -> print(box + "\n"));
    Table table = new Table("composition", List.of("files", "boxes", "added errors"));
    table.add(
        "JavaSqlStrings",
        List.of(Table.count(findings.size()), Table.count(boxes.size()), Table.count(errors)));
    print("\n" + table);
    return errors > 0 ? ExitStatus.FALLS_SHORT : 0;
  }

  private static Findings open(Source source) {
    Snapshot<?> opened = JavaSqlStringsEditor.open(source.text()).snapshot();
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
        opened.errors().size() - Language.JAVA.parse(source.text()).errors().size());
  }
}
