package dev.langbox.evaluation.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.evaluation.support.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorpusTest {
  @TempDir Path folder;

  @Test
  void cutsSqlAtSemicolonsThatEndStatements() throws IOException {
    String trigger = "create temp trigger r delete on t begin select case when 1 then 2 end; end";
    assertThat(
            statements(
                "a.sql", "-- one; two\nSELECT ';', [;] /* ; */ + 1;; " + trigger + ";END -- last"))
        .containsExactly("SELECT ';', [;] /* ; */ + 1", trigger, "END");
  }

  @Test
  void findsSqlInTclButNotTheExpectedResults() throws IOException {
    String tcl =
        """
        do_execsql_test -db db2 1.1 { SELECT '{a}'; SELECT '\\}' } {SELECT expected}
        do_test 1.2 { db eval {VACUUM}; execsql "SELECT $substituted" } {}
        catchsql { SELECT unclosed
        """;
    assertThat(statements("a.test", tcl)).containsExactly("SELECT '{a}'", "SELECT '\\}'", "VACUUM");
  }

  @Test
  void namesFilesUniquelyAndOnce() throws IOException {
    for (String name : List.of("b/src/A.java", "a/src/A.java", "a/src/notes.txt")) {
      TextFiles.write(folder.resolve(name), "");
    }
    List<Path> roots = Stream.of("b/src", "a/src", "a").map(folder::resolve).toList();
    assertThat(Corpus.find(Language.JAVA, roots).files())
        .extracting(CorpusFile::name)
        .containsExactly("a/src/A.java", "b/src/A.java");
  }

  private List<String> statements(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    return new CorpusFile(Language.SQL, name, file).read().stream().map(Source::text).toList();
  }
}
