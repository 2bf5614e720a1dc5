package dev.langbox.evaluation;

import dev.langbox.Snapshot;
import dev.langbox.evaluation.corpus.Corpus;
import dev.langbox.evaluation.corpus.Language;
import dev.langbox.evaluation.corpus.Source;
import dev.langbox.evaluation.support.Table;
import dev.langbox.grammars.JavaSqlStringsEditor;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

/** Looks for false errors where SQL is checked in the strings of ordinary Java. */
@Command(
    name = "strings",
    description =
        "Opens Java files with JavaSqlStrings, and lists the boxes and the errors that they add. Exits with 1 if there is any such error.")
final class StringsCommand extends CorpusCommand {
  /** What was found in one file. */
  private record Findings(List<String> boxes, int addedErrors) {}

  @Override
  public Integer call() throws IOException {
    List<Corpus> corpora = corpora();
    require(
        corpora.size() == 1 && corpora.get(0).language() == Language.JAVA,
        "name folders of Java only, as in --java DIR");
    List<Findings> findings =
        workers().map("Opening", corpora.get(0).files(), file -> open(file.read().get(0)));
    List<String> boxes = findings.stream().flatMap(found -> found.boxes().stream()).toList();
    int errors = findings.stream().mapToInt(Findings::addedErrors).sum();
    boxes.forEach(box -> print(box + "\n"));
    Table table = new Table("composition", List.of("files", "boxes", "added errors"));
    table.add(
        "JavaSqlStrings",
        List.of(Table.count(findings.size()), Table.count(boxes.size()), Table.count(errors)));
    print("\n" + table);
    return errors > 0 ? 1 : 0;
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
