package dev.langbox.dsl.check;

import dev.langbox.dsl.model.Model;
import dev.langbox.dsl.model.PackageModel;
import dev.langbox.dsl.model.Source;
import dev.langbox.dsl.syntax.CompositionSyntax;
import dev.langbox.dsl.syntax.FileParser;
import dev.langbox.dsl.syntax.FileSyntax;
import dev.langbox.dsl.syntax.Lexeme;
import dev.langbox.dsl.syntax.Problems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Joins a build's files: first every grammar, then each file's imports and compositions. */
public final class Linker {
  private final Problems problems;
  private final Libraries libraries;
  private final Map<String, PackageBuilder> packages = new TreeMap<>();
  private final List<FileSyntax> files = new ArrayList<>();

  private Linker(Function<String, List<Source>> sourcesOf, Problems problems) {
    this.problems = problems;
    this.libraries = new Libraries(sourcesOf, problems);
  }

  /** Returns the model, which is meaningful only if no problem was reported. */
  public static Model link(
      List<Source> sources, Function<String, List<Source>> sourcesOf, Problems problems) {
    Linker linker = new Linker(sourcesOf, problems);
    sources.stream().sorted(Comparator.comparing(Source::name)).forEachOrdered(linker::declare);
    linker.files.forEach(linker::compose);
    List<PackageModel> models =
        linker.packages.values().stream().map(PackageBuilder::build).toList();
    UnusedRules unused = new UnusedRules();
    linker.packages.values().forEach(builder -> builder.noteUses(unused));
    linker.files.forEach(file -> file.grammars().forEach(unused::check));
    return new Model(models, unused.warnings());
  }

  private PackageBuilder packageOf(FileSyntax file) {
    return packages.computeIfAbsent(file.packageName(), name -> new PackageBuilder(name, problems));
  }

  private void declare(Source source) {
    FileSyntax file = FileParser.parse(source, problems);
    files.add(file);
    file.grammars().forEach(packageOf(file)::declare);
  }

  private void compose(FileSyntax file) {
    Map<String, Optional<CheckedGrammar>> imports = new HashMap<>();
    Set<String> seen = new HashSet<>();
    for (FileSyntax.Import declaration : file.imports()) {
      String name = declaration.grammar().text();
      if (seen.add(declaration.packageName() + "." + name)) {
        Optional<CheckedGrammar> grammar = resolve(declaration);
        grammar.ifPresent(found -> packageOf(file).addImport(declaration, found));
        imports.putIfAbsent(name, grammar);
      } else {
        problems.report(declaration.place(), "this grammar is already imported");
      }
    }
    for (CompositionSyntax syntax : file.compositions()) {
      CompositionBuilder builder =
          new CompositionBuilder(syntax, name -> use(name, file, imports), problems);
      packageOf(file).addComposition(syntax.name(), builder.build());
    }
  }

  private Optional<CheckedGrammar> resolve(FileSyntax.Import declaration) {
    String from = declaration.packageName();
    Lexeme name = declaration.grammar();
    Optional<CheckedGrammar> grammar =
        findOwn(from, name.text()).or(() -> libraries.find(from, name.text()));
    if (grammar.isEmpty() && !mayBeLost(name.text())) {
      problems.report(
          declaration.place(),
          "found no grammar "
              + name.shown()
              + " in package "
              + from
              + ", in this build or its dependencies"
              + Spelling.suggestion(
                  name, Stream.concat(ownNames(from), libraries.namesIn(from)), problems));
    }
    return grammar;
  }

  private Optional<CheckedGrammar> use(
      Lexeme name, FileSyntax file, Map<String, Optional<CheckedGrammar>> imports) {
    Optional<CheckedGrammar> grammar =
        imports.getOrDefault(name.text(), findOwn(file.packageName(), name.text()));
    grammar.ifPresent(packageOf(file)::use);
    if (grammar.isEmpty()
        && !imports.containsKey(name.text())
        && !file.packageName().isEmpty()
        && !mayBeLost(name.text())) {
      problems.report(
          name,
          "grammar "
              + name.shown()
              + " is neither in this package nor imported by this file"
              + Spelling.suggestion(
                  name,
                  Stream.concat(ownNames(file.packageName()), imports.keySet().stream()),
                  problems));
    }
    return grammar;
  }

  private Optional<CheckedGrammar> findOwn(String packageName, String name) {
    return Optional.ofNullable(packages.get(packageName)).flatMap(own -> own.findDeclared(name));
  }

  private Stream<String> ownNames(String packageName) {
    return Stream.ofNullable(packages.get(packageName)).flatMap(PackageBuilder::declaredNames);
  }

  /** Whether a syntax error may have hidden a grammar, its import, or the package that it is in. */
  private boolean mayBeLost(String name) {
    return findOwn("", name).isPresent()
        || files.stream().anyMatch(file -> file.damage().mayDeclare(name));
  }
}
