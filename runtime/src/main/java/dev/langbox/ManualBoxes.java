package dev.langbox;

import dev.langbox.boxes.Prefix;
import dev.langbox.document.Document;
import dev.langbox.document.Draft;
import dev.langbox.document.Site;
import dev.langbox.parse.Input;
import dev.langbox.parse.Parser;
import dev.langbox.table.Embedding;
import dev.langbox.text.Edit;
import dev.langbox.tree.BoxList;
import dev.langbox.tree.LanguageBox;
import dev.langbox.view.Languages;
import dev.langbox.view.PlacedBox;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks and makes the boxes that a user asks for. */
final class ManualBoxes {
  private ManualBoxes() {}

  /** Returns the site of a box of the current text. */
  static Site find(Box box, Document document) {
    Site site =
        Objects.requireNonNull(box, "box") instanceof PlacedBox placed ? placed.in(document) : null;
    if (site == null) {
      throw new IllegalArgumentException(
          "the box " + box + " is not in the current text; take it from the current snapshot");
    }
    return site;
  }

  /** Returns the embedding of a language that best fits a range: in its place, then its text. */
  static Embedding choose(
      Languages languages, Draft draft, Site host, Edit range, String language) {
    List<Embedding> hosted = languages.hostedBy(host);
    IntPredicate fitsPlace = Prefix.fittingAt(range.from(), host, draft.text());
    Predicate<Embedding> fitsText =
        embedding -> {
          Input input =
              new Input(
                  embedding.inner().grammar(),
                  draft.text(),
                  range.from(),
                  range.newTo(),
                  BoxList.EMPTY,
                  draft.work());
          return Parser.parse(embedding.inner(), input).errors().isEmpty();
        };
    return hosted.stream()
        .filter(embedding -> embedding.language().equals(language))
        .min(
            Comparator.comparing((Embedding embedding) -> !fitsPlace.test(embedding.terminal()))
                .thenComparing(embedding -> !fitsText.test(embedding)))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "no box of "
                        + language
                        + " can stand at offset "
                        + range.from()
                        + ", where "
                        + host.layer().grammar().name()
                        + " may hold "
                        + hosted.stream().map(Embedding::language).distinct().toList()));
  }

  /**
   * Puts a box round a range of a layer, in place of the boxes in it.
   *
   * @param resized the box that this replaces, which alone may cross the range's ends
   */
  static void place(
      Draft draft,
      Site host,
      Edit range,
      Embedding embedding,
      LanguageBox.State state,
      @Nullable Site resized) {
    int from = range.from();
    int to = range.newTo();
    if (from < host.from() || to > host.to()) {
      throw new IllegalArgumentException(
          "the range from " + from + " to " + to + " leaves the box round it");
    }
    for (int end : List.of(from, to)) {
      Site crossed = host.boxAround(end);
      if (crossed != null && (resized == null || crossed.from() != resized.from())) {
        throw new IllegalArgumentException(
            "offset "
                + end
                + " is inside another box, from "
                + crossed.from()
                + " to "
                + crossed.to());
      }
    }
    draft.place(host, from, to, embedding, state);
    if (draft.document().boxAt(host.depth() + 1, from, to) == null) {
      throw new IllegalArgumentException(
          "the range from " + from + " to " + to + " is inside a comment or string");
    }
  }
}
