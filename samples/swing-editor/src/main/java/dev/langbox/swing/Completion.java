package dev.langbox.swing;

import java.util.List;
import java.util.function.Consumer;

/** Offers the keywords that the grammar allows in place of the word before the caret. */
final class Completion {
  private final EditorPane pane;
  private final PickList picks;
  private final Consumer<String> notices;

  Completion(EditorPane pane, PickList picks, Consumer<String> notices) {
    this.pane = pane;
    this.picks = picks;
    this.notices = notices;
  }

  void show() {
    int start = wordStart();
    if (!offer(keywordsAt(start), start)) {
      notices.accept("No keyword fits here");
    }
  }

  private List<String> keywordsAt(int offset) {
    return pane.snapshot().keywordsAt(offset).stream()
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .toList();
  }

  /** Typing on narrows the first list, however the boxes shift round the unfinished word. */
  private boolean offer(List<String> keywords, int start) {
    int caret = pane.getCaretPosition();
    String prefix = pane.lines().text(start, caret);
    List<PickList.Pick> matching =
        keywords.stream()
            .filter(keyword -> keyword.regionMatches(true, 0, prefix, 0, prefix.length()))
            .map(keyword -> new PickList.Pick(keyword, null, () -> accept(keyword, start, prefix)))
            .toList();
    if (!matching.isEmpty()) {
      picks.show(matching, start, () -> wordStart() == start && offer(keywords, start));
    }
    return !matching.isEmpty();
  }

  private void accept(String keyword, int start, String prefix) {
    int kept = keyword.startsWith(prefix) ? prefix.length() : 0;
    pane.replaceRange(keyword.substring(kept), start + kept, start + prefix.length());
  }

  private int wordStart() {
    Lines lines = pane.lines();
    int start = pane.getCaretPosition();
    while (start > 0 && isInWord(lines.text(lines.before(start), start).codePointAt(0))) {
      start = lines.before(start);
    }
    return start;
  }

  private static boolean isInWord(int codePoint) {
    return Character.isLetterOrDigit(codePoint) || codePoint == '_';
  }
}
