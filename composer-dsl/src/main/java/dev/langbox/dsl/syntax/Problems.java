package dev.langbox.dsl.syntax;

import dev.langbox.dsl.model.Diagnostic;
import dev.langbox.dsl.model.Place;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The mistakes found so far. One that is found twice is kept once. */
public final class Problems {
  private final Set<Diagnostic> found = new LinkedHashSet<>();

  /** Records a mistake. */
  public void report(Place place, String message) {
    found.add(new Diagnostic(place, message));
  }

  /** Records a mistake in one lexeme. */
  public void report(Lexeme lexeme, String message) {
    report(lexeme.place(), message);
  }

  /** Records the mistakes that another collection holds. */
  public void addAll(Problems other) {
    found.addAll(other.found);
  }

  /** Returns how many mistakes there are. */
  public int count() {
    return found.size();
  }

  /** Returns the mistakes in the order found. */
  public List<Diagnostic> all() {
    return List.copyOf(found);
  }
}
