package dev.langbox.dsl.check;

import dev.langbox.dsl.model.Source;
import dev.langbox.dsl.syntax.FileParser;
import dev.langbox.dsl.syntax.FileSyntax;
import dev.langbox.dsl.syntax.GrammarSyntax;
import dev.langbox.dsl.syntax.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The grammars outside the build. Only imported ones are checked, so a mistake in a file that the
 * build does not use cannot fail it.
 */
final class Libraries {
  private record ParsedFile(FileSyntax syntax, Problems syntaxErrors) {}

  private final Function<String, List<Source>> sourcesOf;
  private final Problems problems;
  private final Map<String, List<ParsedFile>> packages = new HashMap<>();
  private final Map<String, Optional<CheckedGrammar>> grammars = new HashMap<>();

  Libraries(Function<String, List<Source>> sourcesOf, Problems problems) {
    this.sourcesOf = sourcesOf;
    this.problems = problems;
  }

  /** Returns a grammar, the same object each time. Of two with one name, the first given counts. */
  Optional<CheckedGrammar> find(String packageName, String name) {
    return grammars.computeIfAbsent(packageName + "." + name, unused -> load(packageName, name));
  }

  /** Returns the names of a package's grammars. */
  Stream<String> namesIn(String packageName) {
    return packages.computeIfAbsent(packageName, this::parse).stream()
        .flatMap(file -> file.syntax().grammars().stream())
        .map(grammar -> grammar.name().text());
  }

  private Optional<CheckedGrammar> load(String packageName, String name) {
    List<ParsedFile> files = packages.computeIfAbsent(packageName, this::parse);
    for (ParsedFile file : files) {
      for (GrammarSyntax grammar : file.syntax().grammars()) {
        if (grammar.name().text().equals(name) && file.syntax().packageName().equals(packageName)) {
          problems.addAll(file.syntaxErrors());
          return Optional.of(new CheckedGrammar(packageName, grammar, problems));
        }
      }
    }
    // A syntax error may be why the grammar was not found.
    files.forEach(file -> problems.addAll(file.syntaxErrors()));
    return Optional.empty();
  }

  private List<ParsedFile> parse(String packageName) {
    List<ParsedFile> files = new ArrayList<>();
    for (Source source : sourcesOf.apply(packageName)) {
      Problems syntaxErrors = new Problems();
      files.add(new ParsedFile(FileParser.parse(source, syntaxErrors), syntaxErrors));
    }
    return files;
  }
}
