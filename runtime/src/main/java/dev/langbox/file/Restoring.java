package dev.langbox.file;

import dev.langbox.boxes.BoxEngine;
import dev.langbox.boxes.Candidate;
import dev.langbox.boxes.History;
import dev.langbox.document.Draft;
import dev.langbox.document.QuotedToken;
import dev.langbox.document.Site;
import dev.langbox.table.Embedding;
import dev.langbox.table.QuotedEmbedding;
import dev.langbox.text.Span;
import dev.langbox.tree.LanguageBox;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the entries of a companion file into a draft, passing over any that cannot stand there. */
final class Restoring {
  private final Draft draft;
  private final BoxEngine engine;
  private boolean knewAllLanguages = true;

  /** A recorded box, and those directly inside it. */
  private record Saved(Entry entry, List<Saved> inside) {}

  private record Pending(List<Saved> boxes, List<Integer> path) {}

  Restoring(Draft draft, BoxEngine engine) {
    this.draft = draft;
    this.engine = engine;
  }

  /** Whether the composition has every language that the entries name. */
  boolean knewAllLanguages() {
    return knewAllLanguages;
  }

  /** Returns the history. Unless the text is as it was, a box has to fit its host to be kept. */
  History restore(List<Entry> entries, boolean isSameText) {
    List<Entry> quoted = new ArrayList<>();
    Deque<Pending> pending =
        new ArrayDeque<>(List.of(new Pending(nest(entries, quoted), List.of())));
    while (!pending.isEmpty()) {
      fill(pending.pop(), isSameText, pending);
    }
    quoted.forEach(this::restoreQuoted);
    List<History.Refusal> refusals =
        entries.stream()
            .filter(entry -> entry.kind() == Entry.Kind.REFUSED)
            .map(entry -> new History.Refusal(entry.from(), entry.language()))
            .toList();
    return History.NONE
        .refusing(refusals)
        .offering(choices(entries, Entry.Kind.TIE), false)
        .offering(choices(entries, Entry.Kind.RIVAL), true);
  }

  private List<Candidate> choices(List<Entry> entries, Entry.Kind kind) {
    List<Candidate> choices = new ArrayList<>();
    for (Entry entry : entries) {
      Site host =
          entry.kind() == kind ? draft.document().siteAt(entry.depth(), entry.from()) : null;
      Embedding embedding = host == null ? null : embedding(entry, host);
      if (host != null && embedding != null && isFree(entry, host)) {
        choices.add(engine.candidate(host, entry.from(), entry.to(), embedding, draft));
      }
    }
    return choices;
  }

  private static boolean isFree(Entry choice, Site host) {
    return choice.from() < choice.to()
        && choice.to() <= host.to()
        && host.boxAround(choice.from()) == null
        && host.boxAround(choice.to()) == null;
  }

  /** Returns the outermost boxes, and sets aside those that are inside strings. */
  private List<Saved> nest(List<Entry> entries, List<Entry> quoted) {
    List<List<Saved>> open = new ArrayList<>(List.of(new ArrayList<>()));
    for (Entry entry : entries) {
      boolean isBox =
          entry.kind() == Entry.Kind.COMMITTED || entry.kind() == Entry.Kind.UNCOMMITTED;
      if (isBox
          && engine.quoted().stream()
              .anyMatch(held -> Entry.nameOf(held.embedding()).equals(entry.language()))) {
        quoted.add(entry);
      } else if (isBox && entry.depth() < open.size()) {
        Saved saved = new Saved(entry, new ArrayList<>());
        open.subList(entry.depth() + 1, open.size()).clear();
        open.get(entry.depth()).add(saved);
        open.add(saved.inside);
      }
    }
    return open.get(0);
  }

  private Site at(List<Integer> path) {
    Site site = draft.document().outer();
    for (int index : path) {
      site = site.enter(index);
    }
    return site;
  }

  private void fill(Pending layer, boolean isSameText, Deque<Pending> pending) {
    Site host = at(layer.path);
    Map<Span, Saved> placed = new HashMap<>();
    List<Draft.Wanted> wanted = new ArrayList<>();
    int free = host.from();
    for (Saved box :
        layer.boxes.stream()
            .sorted(Comparator.comparingInt(saved -> saved.entry.from()))
            .toList()) {
      Entry entry = box.entry;
      Embedding embedding = embedding(entry, host);
      if (embedding != null
          && entry.from() >= free
          && entry.to() <= host.to()
          && placed.putIfAbsent(new Span(entry.from(), entry.to()), box) == null) {
        wanted.add(new Draft.Wanted(entry.from(), entry.to(), embedding, stateOf(entry)));
        free = entry.to();
      }
    }
    draft.placeAll(host, wanted);
    for (int i = at(layer.path).boxes().size() - 1; i >= 0 && !isSameText; i--) {
      Site box = at(layer.path).enter(i);
      if (box.host().errorAt(box.from()) != null) {
        draft.remove(box);
      }
    }
    host = at(layer.path);
    for (int i = 0; i < host.boxes().size(); i++) {
      Saved box = placed.get(new Span(host.enter(i).from(), host.enter(i).to()));
      if (box != null && !box.inside.isEmpty()) {
        pending.push(
            new Pending(box.inside, Stream.concat(layer.path.stream(), Stream.of(i)).toList()));
      }
    }
  }

  private @Nullable Embedding embedding(Entry entry, Site host) {
    for (Embedding embedding : engine.embeddings()) {
      if (embedding.host() == host.layer().grammar()
          && Entry.nameOf(embedding).equals(entry.language())) {
        return embedding;
      }
    }
    knewAllLanguages = false;
    return null;
  }

  private void restoreQuoted(Entry entry) {
    QuotedToken token =
        QuotedToken.holding(draft.document(), entry.from(), entry.to(), engine.quoted());
    for (QuotedEmbedding held : token == null ? List.<QuotedEmbedding>of() : token.embeddings()) {
      if (token != null && Entry.nameOf(held.embedding()).equals(entry.language())) {
        draft.putQuoted(
            token.contentFrom(),
            QuotedToken.box(
                held.embedding(), token.decode(draft.text()), stateOf(entry), draft.work()));
      }
    }
  }

  private static LanguageBox.State stateOf(Entry entry) {
    return entry.kind() == Entry.Kind.COMMITTED
        ? LanguageBox.State.COMMITTED
        : LanguageBox.State.UNCOMMITTED;
  }
}
