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
import dev.langbox.text.Span;
import dev.langbox.tree.BoxList;
import dev.langbox.tree.Decoded;
import dev.langbox.tree.LanguageBox;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Keeps the boxes inside strings in step with the tokens that hold them. The host has no error to
 * trigger on, so a string is boxed once it parses whole. Prose and pieces of a concatenation pass
 * through whole states as they are typed, so such a box reports errors only once it is committed.
 */
public final class QuotedBoxes {
  private final Decisions decisions;
  private final Draft draft;
  private final List<QuotedEmbedding> embeddings;
  private final boolean makesBoxes;

  /** The boxes that are taken out for review, by the starts of their tokens. */
  private final Map<Integer, LanguageBox> loose = new HashMap<>();

  QuotedBoxes(Decisions decisions, List<QuotedEmbedding> embeddings, boolean makesBoxes) {
    this.makesBoxes = makesBoxes;
    this.decisions = decisions;
    this.embeddings = embeddings;
    draft = decisions.draft();
  }

  /** Boxes every string that parses whole and has no box. */
  void findAll() {
    if (!embeddings.isEmpty()) {
      review(List.of(new Span(0, draft.text().length())), -1, LanguageBox.State.COMMITTED);
    }
  }

  /** Reviews the strings among the tokens that differ from those of a previous document. */
  void follow(Document previous, Edit edit) {
    if (embeddings.isEmpty()) {
      return;
    }
    boolean changesText = !edit.isEmpty();
    if (changesText) {
      takeOut(edit);
    }
    Edit all = Objects.requireNonNullElse(draft.scope(), edit);
    Edit scope = changesText ? all : Edit.touching(all.from(), all.newTo());
    List<Span> changed = new Difference(edit, scope).between(previous, draft.document());
    review(changed, changesText ? edit.newTo() : -1, LanguageBox.State.UNCOMMITTED);
    if (changesText) {
      settleAwayFrom(draft, edit.from(), edit.newTo());
    }
  }

  /** Takes the caret after the edit, or -1 if no text has changed. */
  private void review(List<Span> ranges, int caret, LanguageBox.State stateOfNew) {
    Map<Integer, QuotedToken> tokens = new TreeMap<>();
    for (Span range : ranges) {
      takeOut(Edit.touching(range.from(), range.to()));
      QuotedToken.near(draft.document(), range.from(), range.to(), embeddings)
          .forEach(token -> tokens.put(token.from(), token));
    }
    List<QuotedToken> unboxed = new ArrayList<>();
    for (QuotedToken token : tokens.values()) {
      takeOut(Edit.touching(token.contentFrom(), token.contentTo()));
      LanguageBox old = loose.remove(token.from());
      if (old != null
          && token.embeddings().stream()
              .anyMatch(quoted -> quoted.embedding() == old.embedding())) {
        keep(token, QuotedToken.rebox(old, token.decode(draft.text()), draft.work()), caret);
      } else {
        unboxed.add(token);
      }
    }
    if (makesBoxes) {
      unboxed.forEach(token -> find(token, stateOfNew));
    }
  }

  /** Takes out the boxes that an edit touches, and moves those after it. */
  private void takeOut(Edit edit) {
    BoxList boxes = draft.document().quoted();
    int first = boxes.firstReaching(edit.from());
    int end = first;
    for (; end < boxes.size() && boxes.get(end).from() <= edit.oldTo(); end++) {
      BoxList.Placed box = boxes.get(end);
      loose.put(edit.mapStart(tokenStart(box)), box.box());
    }
    draft.setQuoted(boxes.splice(first, end, List.of(), edit.growth()));
    if (end > first) {
      draft.widenScope(
          Edit.touching(
              edit.mapEnd(boxes.get(first).from()),
              Math.max(edit.newTo(), edit.mapEnd(boxes.get(end - 1).to()))));
    }
  }

  /** Returns where the token that holds a box starts, which is where a refusal of it is kept. */
  public static int tokenStart(BoxList.Placed box) {
    return box.from() - Objects.requireNonNull(box.box().decoded()).quoting().open().length();
  }

  private void keep(QuotedToken token, LanguageBox box, int caret) {
    if (caret < 0 || box.content().errors() == 0 || mayKeepErrors(token, box, caret)) {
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

  private boolean mayKeepErrors(QuotedToken token, LanguageBox box, int caret) {
    Decoded decoded = Objects.requireNonNull(box.decoded());
    if (box.committed()) {
      return !token.isLeftOperand()
          || recognise(box, decoded).stoppedAt() < decoded.text().length();
    }
    return token.contentFrom() < caret
        && caret <= token.contentTo()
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
