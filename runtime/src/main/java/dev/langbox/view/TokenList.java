package dev.langbox.view;

import dev.langbox.Snapshot;
import dev.langbox.document.Document;
import dev.langbox.inspect.LexedToken;
import dev.langbox.table.Grammar;
import dev.langbox.table.Symbol;
import dev.langbox.text.Span;
import dev.langbox.tree.BoxList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Lists the tokens of all the layers of a snapshot, those in strings too. */
public final class TokenList {
  private TokenList() {}

  public static List<LexedToken> of(Snapshot<?> snapshot) {
    Document document = ((SnapshotView<?>) snapshot).document();
    List<LexedToken> tokens = new ArrayList<>();
    Scope outer = Scope.outer(document);
    add(outer, 0, tokens);
    for (int i = 0; i < document.quoted().size(); i++) {
      BoxList.Placed box = document.quoted().get(i);
      add(outer.inside(box), document.depthAt(box.from()), tokens);
    }
    tokens.sort(Comparator.comparingInt(LexedToken::from));
    return tokens;
  }

  private static void add(Scope scope, int depth, List<LexedToken> tokens) {
    Relexing.visit(
        scope,
        0,
        scope.text().length(),
        (site, terminal, from, to, before) -> {
          Grammar grammar = site.layer().grammar();
          Span written = scope.written(from, to);
          tokens.add(
              new LexedToken(
                  written.from(),
                  written.to(),
                  depth + site.depth(),
                  grammar.name(),
                  grammar.symbol(terminal).name(),
                  grammar.role(terminal) == Symbol.Role.SKIPPED,
                  before.modes().topValues(LexedToken.MOST_MODES)));
        });
  }
}
