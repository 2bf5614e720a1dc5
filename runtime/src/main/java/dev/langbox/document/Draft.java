package dev.langbox.document;

import dev.langbox.parse.Input;
import dev.langbox.parse.Parser;
import dev.langbox.parse.Workbench;
import dev.langbox.table.Embedding;
import dev.langbox.text.Edit;
import dev.langbox.text.Rope;
import dev.langbox.tree.BoxList;
import dev.langbox.tree.LanguageBox;
import dev.langbox.tree.Layer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A document being changed. Each change parses again just the layers that it touches. */
public final class Draft {
  private final Workbench work;
  private final List<MetError> errors = new ArrayList<>();
  private final List<Dissolved> dissolvedBoxes = new ArrayList<>();
  private Rope text;
  private Layer root;
  private BoxList quoted;
  private @Nullable Edit scope;

  /**
   * An error that a parser met during a change.
   *
   * @param isNew whether the layer had no error at that token before
   */
  public record MetError(int depth, int offset, boolean isNew) {}

  /** A committed box that a whole comment or string came to span. */
  public record Dissolved(int depth, int from, LanguageBox box) {}

  /** A box to be made. */
  public record Wanted(int from, int to, Embedding embedding, LanguageBox.State state) {}

  public Draft(Document document, Workbench work) {
    this.work = work;
    text = document.text();
    root = document.root();
    quoted = document.quoted();
  }

  public Document document() {
    return new Document(text, root, quoted);
  }

  public Rope text() {
    return text;
  }

  public Workbench work() {
    return work;
  }

  /**
   * Returns an edit that covers every change so far, of text or boxes, or null if none was made.
   */
  public @Nullable Edit scope() {
    return scope;
  }

  /** Returns the errors met since the last call. */
  public List<MetError> takeErrors() {
    List<MetError> taken = List.copyOf(errors);
    errors.clear();
    return taken;
  }

  /** Returns the committed boxes that were dissolved since the last call. */
  public List<Dissolved> takeDissolved() {
    List<Dissolved> taken = List.copyOf(dissolvedBoxes);
    dissolvedBoxes.clear();
    return taken;
  }

  /** Edits the text. A box keeps what is left of it; one that an outer edit covers goes. */
  public void replace(int from, int to, String inserted) {
    Limits.checkLength((long) text.length() - (to - from) + inserted.length());
    Site site = document().siteFor(from, to);
    text = text.replace(from, to, inserted);
    work.countStored(inserted.length());
    Edit edit = new Edit(from, to, from + inserted.length());
    widenScope(edit);
    Layer layer = edited(site.layer(), site.from(), site.depth(), edit);
    for (; site.depth() > 0; site = site.host()) {
      layer = hostWith(site, layer);
    }
    root = layer;
  }

  /** Returns the host of a box whose text was edited, given the box's new content. */
  private Layer hostWith(Site site, Layer content) {
    Site host = site.host();
    BoxList.Placed old = site.placed();
    int first = old.index();
    int end = first + 1;
    if (content.length() == 0) {
      // An emptied box takes the place of any empty one that it now meets.
      first -= isEmptyAt(host, first - 1, site.from()) ? 1 : 0;
      end += isEmptyAt(host, end, site.to()) ? 1 : 0;
    }
    // What follows the first character into an empty box belongs there too.
    LanguageBox box =
        site.from() == site.to() && site.boxes().size() == 0 && old.box().committed()
            ? old.box().withState(LanguageBox.State.ENTERED)
            : old.box();
    Edit whole = new Edit(site.from(), site.to(), site.from() + content.length());
    List<BoxList.Placed> changed =
        List.of(new BoxList.Placed(first, old.from(), box.withContent(content)));
    BoxList boxes = host.boxes().splice(first, end, changed, whole.growth());
    return reparsed(host.layer(), host.from(), host.depth(), whole, boxes);
  }

  private static boolean isEmptyAt(Site host, int index, int offset) {
    return index >= 0
        && index < host.boxes().size()
        && host.enter(index).from() == offset
        && host.enter(index).to() == offset;
  }

  /** Applies an edit that lies inside no box of a layer, but may cross the edges of two. */
  private Layer edited(Layer layer, int start, int depth, Edit edit) {
    BoxList boxes = layer.boxes();
    int first = boxes.firstReaching(edit.from() - start);
    int end = first;
    List<BoxList.Placed> kept = new ArrayList<>();
    Edit damage = edit;
    for (; end < boxes.size() && start + boxes.get(end).from() <= edit.oldTo(); end++) {
      LanguageBox box = boxes.get(end).box();
      int from = start + boxes.get(end).from();
      int to = from + box.length();
      if (from < edit.from()) {
        kept.add(new BoxList.Placed(0, from - start, cut(box, from, depth, edit.from(), to)));
        damage = to > edit.from() ? new Edit(from, damage.oldTo(), damage.newTo()) : damage;
      } else if (to > edit.oldTo()) {
        int lost = edit.oldTo() - from;
        kept.add(
            new BoxList.Placed(
                0,
                edit.newTo() - start,
                cut(box, edit.newTo(), depth, edit.newTo(), edit.newTo() + lost)));
        damage = lost > 0 ? new Edit(damage.from(), to, to + edit.growth()) : damage;
      }
    }
    return reparsed(layer, start, depth, damage, boxes.splice(first, end, kept, edit.growth()));
  }

  /** Takes a range at one end out of a box that starts at {@code start}. */
  private LanguageBox cut(LanguageBox box, int start, int hostDepth, int from, int to) {
    return from == to
        ? box
        : box.withContent(edited(box.content(), start, hostDepth + 1, new Edit(from, to, from)));
  }

  /** Parses a layer again, and dissolves the boxes that a whole comment or string now spans. */
  private Layer reparsed(Layer old, int start, int depth, Edit edit, BoxList boxes) {
    Input input =
        new Input(old.grammar(), text, start, start + old.length() + edit.growth(), boxes, work);
    Edit damage = edit;
    Parser.Result result = Parser.reparse(old, damage, input);
    while (!result.coveredBoxes().isEmpty()) {
      BoxList kept = input.boxes();
      for (int index : result.coveredBoxes().stream().toArray()) {
        BoxList.Placed box = input.boxes().get(index);
        kept = kept.without(index - (input.boxes().size() - kept.size()));
        damage = damage.then(dissolve(box.box(), start + box.from(), depth));
      }
      input = input.with(kept);
      result = Parser.reparse(old, damage, input);
    }
    Site before = new Site(null, 0, depth, start, old);
    for (int offset : result.errors()) {
      boolean inNewText = offset >= damage.from() && offset < damage.newTo();
      int oldOffset = offset < damage.from() ? offset : offset - damage.growth();
      errors.add(new MetError(depth, offset, inNewText || before.errorAt(oldOffset) == null));
    }
    return result.layer();
  }

  /** Notes that a box is gone, and returns its range. */
  private Edit dissolve(LanguageBox box, int from, int depth) {
    Edit range = Edit.touching(from, from + box.length());
    widenScope(range);
    if (box.committed() && box.length() > 0) {
      dissolvedBoxes.add(new Dissolved(depth, from, box.withState(box.state().settled())));
    }
    return range;
  }

  /**
   * Puts a box round a range of a layer, in place of those that it overlaps. If one of them has the
   * same start and language, it is resized, and keeps the boxes in it.
   */
  public void place(Site host, int from, int to, Embedding embedding, LanguageBox.State state) {
    restore(host, from, made(host, new Wanted(from, to, embedding, state)));
  }

  private LanguageBox made(Site host, Wanted box) {
    Site old = host.boxHolding(box.from, box.from + 1);
    Layer content;
    if (old == null || old.from() != box.from || old.box().embedding() != box.embedding) {
      content = parsed(box.from, box.to, box.embedding);
    } else if (old.to() == box.to) {
      content = old.layer();
    } else {
      Edit end = new Edit(Math.min(old.to(), box.to), old.to(), box.to);
      content = edited(old.layer(), box.from, old.depth(), end);
    }
    return new LanguageBox(box.embedding, content, box.state);
  }

  /**
   * Puts a box whose content is the text at an offset there, in place of those that it overlaps.
   */
  public void restore(Site host, int from, LanguageBox box) {
    int to = from + box.length();
    List<Site> replaced = overlapped(host, from, to);
    Edit damage = Edit.touching(from, to);
    for (Site old : replaced) {
      damage = damage.then(Edit.touching(old.from(), old.to()));
    }
    int first =
        replaced.isEmpty()
            ? host.boxes().firstFrom(from - host.from())
            : replaced.get(0).placed().index();
    rebox(host, damage, host.boxes().with(first, first + replaced.size(), from - host.from(), box));
  }

  /** An empty box counts if it touches the range. */
  private static List<Site> overlapped(Site host, int from, int to) {
    return host.boxesTouching(from, to).stream()
        .filter(box -> box.from() == box.to() || (from < box.to() && box.from() < to))
        .toList();
  }

  /** Returns a range of the text, parsed as the content of a box. */
  public Layer parsed(int from, int to, Embedding embedding) {
    Input input = new Input(embedding.inner().grammar(), text, from, to, BoxList.EMPTY, work);
    return Parser.parse(embedding.inner(), input).layer();
  }

  /**
   * Takes out some boxes of a layer and makes others, parsing the layer just once. Both lists are
   * in order, and no new box overlaps one that stays. One that has the start and the language of an
   * old box is that box resized, and keeps the boxes in it.
   */
  public void exchange(Site host, List<Site> removed, List<Wanted> wanted) {
    BoxList boxes = host.boxes();
    int from = Integer.MAX_VALUE;
    int to = -1;
    for (int i = removed.size() - 1; i >= 0; i--) {
      Site box = removed.get(i);
      boxes = boxes.without(box.placed().index());
      from = box.from();
      to = Math.max(to, box.to());
    }
    for (Wanted box : wanted) {
      int index = boxes.firstReaching(box.from + 1 - host.from());
      boxes = boxes.with(index, index, box.from - host.from(), made(host, box));
      from = Math.min(from, box.from);
      to = Math.max(to, box.to);
    }
    if (to >= 0) {
      rebox(host, Edit.touching(from, to), boxes);
    }
  }

  /** Gives a box's text back to its host. */
  public void remove(Site box) {
    rebox(
        box.host(),
        Edit.touching(box.from(), box.to()),
        box.host().boxes().without(box.placed().index()));
  }

  /** Exchanges a box for one with the same text and language. */
  public void update(Site box, LanguageBox changed) {
    store(box.host(), box.host().layer().with(box.host().boxes().with(box.placed(), changed)));
  }

  /** Exchanges the boxes inside strings, as when an edit has moved them. */
  public void setQuoted(BoxList boxes) {
    quoted = boxes;
  }

  /** Puts a box in the string whose content starts at an offset, in place of any there. */
  public void putQuoted(int from, LanguageBox box) {
    removeQuoted(from);
    int index = quoted.firstReaching(from);
    checkRoomFor(1);
    work.countStored(box.length());
    quoted = quoted.with(index, index, from, box);
    widenScope(Edit.touching(from, from + box.length()));
  }

  /** Removes the box of the string whose content holds an offset, if it has one. */
  public void removeQuoted(int offset) {
    BoxList.Placed box = document().quotedAt(offset);
    if (box != null) {
      quoted = quoted.without(box.index());
      widenScope(Edit.touching(box.from(), box.to()));
    }
  }

  private void rebox(Site host, Edit damage, BoxList boxes) {
    widenScope(damage);
    store(host, reparsed(host.layer(), host.from(), host.depth(), damage, boxes));
  }

  private void store(Site changed, Layer replacement) {
    Layer layer = replacement;
    for (Site site = changed; site.depth() > 0; site = site.host()) {
      layer =
          site.host()
              .layer()
              .with(site.host().boxes().with(site.placed(), site.box().withContent(layer)));
    }
    root = layer;
    checkRoomFor(0);
  }

  private void checkRoomFor(int moreBoxes) {
    Limits.checkBoxCount(root.boxes().sizeWithInner() + quoted.size() + moreBoxes);
  }

  /** Takes a further change into the {@link #scope}. */
  public void widenScope(Edit edit) {
    scope = scope == null ? edit : scope.then(edit);
  }
}
