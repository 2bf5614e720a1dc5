package dev.langbox.dsl.check;

import dev.langbox.dsl.syntax.Lexeme;
import dev.langbox.dsl.syntax.Problems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The rules, tokens or fragments that a grammar inherits. A changed one keeps its position. */
final class Inherited<T> {
  private final Lexeme base;
  private final String kind;
  private final Function<T, Lexeme> nameOf;
  private final Problems problems;
  private final Map<String, T> byName = new LinkedHashMap<>();
  private final Set<String> replaced = new HashSet<>();

  Inherited(
      Lexeme base,
      String kind,
      List<T> declarations,
      Function<T, Lexeme> nameOf,
      Problems problems) {
    this.base = base;
    this.kind = kind;
    this.nameOf = nameOf;
    this.problems = problems;
    declarations.forEach(declared -> byName.put(nameOf.apply(declared).text(), declared));
  }

  List<T> all() {
    return List.copyOf(byName.values());
  }

  /** Returns what has become of one of the base's declarations. */
  T current(T declaration) {
    return Objects.requireNonNull(byName.get(nameOf.apply(declaration).text()));
  }

  void replace(T replacement) {
    Lexeme name = nameOf.apply(replacement);
    if (!replaced.add(name.text())) {
      problems.report(name, name.shown() + " is already replaced");
    }
    if (find(name).isPresent()) {
      put(replacement);
    }
  }

  /** Puts a declaration in the place of the inherited one of its name. */
  void put(T changed) {
    byName.put(nameOf.apply(changed).text(), changed);
  }

  /** Returns an inherited declaration, or reports that there is none. */
  Optional<T> find(Lexeme name) {
    if (!byName.containsKey(name.text())) {
      problems.report(
          name,
          "grammar "
              + base.shown()
              + " has no "
              + kind
              + " "
              + name.shown()
              + Spelling.suggestion(name, byName.keySet().stream(), problems));
    }
    return Optional.ofNullable(byName.get(name.text()));
  }

  /** Returns the declarations whose names are not inherited, and reports the others. */
  List<T> onlyNew(List<T> declarations) {
    List<T> kept = new ArrayList<>();
    for (T declared : declarations) {
      Lexeme name = nameOf.apply(declared);
      if (byName.containsKey(name.text())) {
        problems.report(
            name,
            kind
                + " "
                + name.shown()
                + " is inherited from "
                + base.shown()
                + "\nStart the declaration with 'replace'"
                + (kind.equals("rule") ? ", or with 'extend' to add alternatives." : "."));
      } else {
        kept.add(declared);
      }
    }
    return kept;
  }
}
