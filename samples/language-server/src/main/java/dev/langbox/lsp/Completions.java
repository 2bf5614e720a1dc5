package dev.langbox.lsp;

import dev.langbox.Snapshot;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Offers the keywords that the grammar allows where the word at a position starts. */
final class Completions {
  private Completions() {}

  static List<CompletionItem> at(Snapshot<?> snapshot, Position position) {
    int offset = Positions.offset(snapshot, position);
    String line = snapshot.text(offset - snapshot.columnOf(offset), offset);
    int column = line.length();
    while (column > 0 && isWordPart(line.codePointBefore(column))) {
      column = line.offsetByCodePoints(column, -1);
    }
    int start = offset - (line.length() - column);

    Range replaced = Positions.range(snapshot, start, offset);
    return snapshot.keywordsAt(start).stream()
        .sorted()
        .map(keyword -> item(keyword, replaced))
        .toList();
  }

  private static boolean isWordPart(int codePoint) {
    return Character.isLetterOrDigit(codePoint) || codePoint == '_';
  }

  private static CompletionItem item(String keyword, Range replaced) {
    CompletionItem item = new CompletionItem(keyword);
    item.setKind(CompletionItemKind.Keyword);
    item.setTextEdit(Either.forLeft(new TextEdit(replaced, keyword)));
    return item;
  }
}
