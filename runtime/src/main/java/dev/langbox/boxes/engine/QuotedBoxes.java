package dev.langbox.boxes.engine;

import dev.langbox.boxes.Decisions;
import dev.langbox.boxes.Prefix;
import dev.langbox.boxes.Recogniser;
import dev.langbox.document.Difference;
import dev.langbox.document.Document;
import dev.langbox.document.Draft;
import dev.langbox.document.QuotedToken;
import dev.langbox.lex.LexerState;
import dev.langbox.parse.Input;
import dev.langbox.parse.Tokens;
import dev.langbox.table.Embedding;
import dev.langbox.table.QuotedEmbedding;
import dev.langbox.text.Edit;
import dev.langbox.text.Edits;
import dev.langbox.text.Span;
import dev.langbox.tree.BoxList;
import dev.langbox.tree.Decoded;
import dev.langbox.tree.LanguageBox;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Keeps the boxes inside strings in step with the tokens that hold them. The host has no error to
 * trigger on, so a string is boxed once it parses whole. Prose and pieces of a concatenation pass
 * through whole states as they are typed, so such a box reports errors only once it is committed.
 */
public final class QuotedBoxes {
  /** Stands for the end of a tool's edit, where nobody is typing. */
  private static final int NO_CARET = -1;

  private final Decisions decisions;
  private final Draft draft;
  private final List<QuotedEmbedding> embeddings;
  private final boolean makesBoxes;

  /** The boxes that are taken out for review, by the starts of their tokens. */
  private final Map<Integer, LanguageBox> loose = new TreeMap<>();

  /** Where each edit of the text ended. It is empty if no text has changed. */
  private final NavigableSet<Integer> carets = new TreeSet<>();

  QuotedBoxes(Decisions decisions, List<QuotedEmbedding> embeddings, boolean makesBoxes) {
    this.makesBoxes = makesBoxes;
    this.decisions = decisions;
    this.embeddings = embeddings;
    draft = decisions.draft();
  }

  /** Boxes every string that parses whole and has no box. */
  void findAll() {
    if (!embeddings.isEmpty()) {
      review(List.of(new Span(0, draft.text().length())), LanguageBox.State.COMMITTED);
    }
  }

  /** Reviews the strings among the tokens that differ from those of a previous document. */
  void follow(Document previous, Edits edits, boolean isTyped) {
    if (embeddings.isEmpty()) {
      return;
    }
    Edit cover = edits.cover();
    boolean changesText = !cover.isEmpty();
    if (changesText) {
      takeOut(edits);
    }
    Edit all = Objects.requireNonNullElse(draft.scope(), cover);
    Edit scope = changesText ? all : Edit.touching(all.from(), all.newTo());
    List<Span> changed = new Difference(edits, scope).between(previous, draft.document());
    if (changesText) {
      edits.list().forEach(edit -> carets.add(isTyped ? edit.newTo() : NO_CARET));
    }
    review(changed, LanguageBox.State.UNCOMMITTED);
    if (changesText) {
      settleAwayFrom(draft, cover.from(), cover.newTo());
    }
  }

  private void review(List<Span> ranges, LanguageBox.State stateOfNew) {
    Map<Integer, QuotedToken> tokens = new TreeMap<>();
    for (Span range : ranges) {
      takeOut(range.from(), range.to());
      QuotedToken.near(draft.document(), range.from(), range.to(), embeddings)
          .forEach(token -> tokens.put(token.from(), token));
    }
    List<QuotedToken> unboxed = new ArrayList<>();
    for (QuotedToken token : tokens.values()) {
      takeOut(token.contentFrom(), token.contentTo());
      LanguageBox old =
          loose.containsKey(token.from()) ? loose.remove(token.from()) : decisions.wakeIn(token);
      if (old != null
          && token.embeddings().stream()
              .anyMatch(quoted -> quoted.embedding() == old.embedding())) {
        keep(token, QuotedToken.rebox(old, token.decode(draft.text()), draft.work()));
      } else {
        unboxed.add(token);
      }
    }
    loose.forEach(
        (start, box) -> {
          if (box.pinned()) {
            decisions.noteDormantInString(start + QuotedToken.quoteLength(box), box);
          }
        });
    if (makesBoxes) {
      unboxed.forEach(token -> find(token, stateOfNew));
    }
  }

  /** Takes out the boxes that overlap or touch a range. */
  private void takeOut(int from, int to) {
    BoxList boxes = draft.document().quoted();
    int first = boxes.firstReaching(from);
    int end = first;
    for (; end < boxes.size() && boxes.get(end).from() <= to; end++) {
      BoxList.Placed box = boxes.get(end);
      loose.put(QuotedToken.startOf(box), box.box());
      draft.widenScope(Edit.touching(box.from(), box.to()));
    }
    draft.setQuoted(boxes.splice(first, end, List.of(), 0));
  }

  /** Takes out the boxes that some edits touch, and moves the others. */
  private void takeOut(Edits edits) {
    BoxList old = draft.document().quoted();
    BoxList boxes = old;
    int end = 0;
    for (int i = 0; i < edits.list().size(); i++) {
      Span range = edits.oldSpan(i);
      int first = Math.max(end, old.firstReaching(range.from()));
      for (end = first; end < old.size() && old.get(end).from() <= range.to(); end++) {
        loosen(old.get(end), edits);
      }
      int taken = old.size() - boxes.size();
      boxes = boxes.splice(first - taken, end - taken, List.of(), edits.list().get(i).growth());
    }
    draft.setQuoted(boxes);
  }

  private void loosen(BoxList.Placed box, Edits edits) {
    int start = QuotedToken.startOf(box);
    int from = edits.mapEnd(box.from());
    // A string that is deleted must not hand its pin to the one that comes to stand in its place.
    if (!box.box().pinned() || !edits.damages(start, start + 1)) {
      loose.put(edits.mapStart(start), box.box());
    }
    draft.widenScope(Edit.touching(from, edits.mapStart(box.to())));
  }

  private void keep(QuotedToken token, LanguageBox box) {
    if (carets.isEmpty()
        || box.pinned()
        || box.content().errors() == 0
        || mayKeepErrors(token, box)) {
      draft.putQuoted(token.contentFrom(), box);
    } else {
      decisions
          .tracer()
          .note(
              token,
              box.embedding(),
              "removed: the string may be prose, or a piece of a longer text");
    }
  }

  private boolean mayKeepErrors(QuotedToken token, LanguageBox box) {
    Decoded decoded = Objects.requireNonNull(box.decoded());
    if (box.committed()) {
      return !token.isLeftOperand()
          || recognise(box, decoded).stoppedAt() < decoded.text().length();
    }
    Integer caret = carets.floor(token.contentTo());
    return caret != null
        && token.contentFrom() < caret
        && recognise(box, decoded)
            .isUnfinishedAt(decoded.fromRaw(caret - token.contentFrom()), decoded.text());
  }

  private Recogniser recognise(LanguageBox box, Decoded decoded) {
    return Recogniser.from(
        0, box.embedding(), QuotedToken.input(box.embedding(), decoded, draft.work()));
  }

  private void find(QuotedToken token, LanguageBox.State state) {
    Decoded decoded = token.decode(draft.text());
    for (QuotedEmbedding quoted : token.embeddings()) {
      Embedding embedding = quoted.embedding();
      Input input = QuotedToken.input(embedding, decoded, draft.work());
      Tokens tokens = new Tokens(input, 0, LexerState.at(embedding.inner()));
      if (!embedding.startTokens().get(tokens.terminal(0))
          || decisions.history().refuses(token.from(), embedding.language())) {
        continue;
      }
      if (Prefix.atStart(embedding.inner(), 0).takesAllOf(input)) {
        decisions.insertQuoted(token, QuotedToken.box(embedding, decoded, state, draft.work()));
        return;
      }
      decisions
          .tracer()
          .note(token, embedding, "not made: the string is not whole in this language");
    }
  }

  /**
   * Commits the uncommitted boxes that are neither in a range nor touching it, or drops them if
   * they were left unfinished. Returns whether there was any.
   */
  public static boolean settleAwayFrom(Draft draft, int from, int to) {
    BoxList boxes = draft.document().quoted();
    boolean changed = false;
    for (int i = boxes.nextUnsettled(0, 0); i < boxes.size(); i = boxes.nextUnsettled(i + 1, 0)) {
      BoxList.Placed box = boxes.get(i);
      if (box.to() < from || box.from() > to) {
        changed = true;
        draft.removeQuoted(box.from());
        if (box.box().content().errors() == 0) {
          draft.putQuoted(box.from(), box.box().withState(LanguageBox.State.COMMITTED));
        }
      }
    }
    return changed;
  }
}
