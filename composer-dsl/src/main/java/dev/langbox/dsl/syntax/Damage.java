package dev.langbox.dsl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What the declarations that were dropped for a syntax error may have declared. The checker says
 * nothing about a use of these, so one mistake gives one diagnostic.
 */
public final class Damage {
  private final Set<String> names = new HashSet<>();
  private final List<Lexeme> literals = new ArrayList<>();
  private final Set<String> mentioned = new HashSet<>();
  private boolean any;

  /** Whether text that was never read may declare anything. */
  private boolean cutShort;

  /** Notes a dropped declaration. Names after its {@code =} are uses, unless they look declared. */
  void add(List<Lexeme> dropped) {
    any = true;
    boolean inBody = false;
    for (int i = 0; i < dropped.size(); i++) {
      Lexeme lexeme = dropped.get(i);
      Lexeme next = dropped.get(Math.min(i + 1, dropped.size() - 1));
      inBody |= lexeme.is("=");
      cutShort |= lexeme.kind() == Lexeme.Kind.UNREAD;
      if (lexeme.isLiteral()) {
        literals.add(lexeme);
        mentioned.add(lexeme.text());
      } else if (lexeme.isName()) {
        mentioned.add(lexeme.text());
        if (!inBody || next.is("=")) {
          names.add(lexeme.text());
        }
      }
    }
  }

  /** Returns this damage, and that of losing declarations that could have been anything. */
  public Damage withUnknownLoss() {
    Damage worse = new Damage();
    worse.literals.addAll(literals);
    worse.any = true;
    worse.cutShort = true;
    return worse;
  }

  /** Returns whether anything was dropped. */
  public boolean any() {
    return any;
  }

  /** Returns whether a dropped declaration may have declared a name. */
  public boolean mayDeclare(String name) {
    return cutShort || names.contains(name);
  }

  /** Returns whether a dropped declaration holds a name or literal with this text. */
  public boolean mentions(String text) {
    return cutShort || mentioned.contains(text);
  }

  /** Returns the literals of the dropped declarations. */
  public List<Lexeme> literals() {
    return Collections.unmodifiableList(literals);
  }
}
