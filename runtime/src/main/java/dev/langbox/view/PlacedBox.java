package dev.langbox.view;

import dev.langbox.Box;
import dev.langbox.Node;
import dev.langbox.document.Document;
import dev.langbox.document.Site;
import dev.langbox.text.Rope;
import dev.langbox.tree.BoxList;
import dev.langbox.tree.LanguageBox;
import java.util.AbstractList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A box that is a token of its host. */
public final class PlacedBox extends ShownBox {
  private final Position.Scope scope;

  private PlacedBox(Position.Scope scope) {
    this.scope = scope;
  }

  static List<Box> listIn(Position.Scope host) {
    BoxList strings = host.document().quoted();
    Site site = host.site();
    int first = strings.firstReaching(site.from() + 1);
    int count = strings.firstReaching(site.to()) - first;
    List<Box> plain =
        lazyList(site.boxes().size(), index -> new PlacedBox(host.inside(site.enter(index))));
    List<Box> quoted =
        lazyList(Math.max(count, 0), index -> new QuotedBox(host, strings.get(first + index)));
    if (plain.isEmpty() || quoted.isEmpty()) {
      return plain.isEmpty() ? quoted : plain;
    }
    return Stream.concat(
            plain.stream(), quoted.stream().filter(box -> site.boxAround(box.from()) == null))
        .sorted(Comparator.comparingInt(Box::from))
        .toList();
  }

  private static List<Box> lazyList(int size, IntFunction<Box> boxes) {
    return new AbstractList<>() {
      @Override
      public Box get(int index) {
        return boxes.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /** Returns this box in a document with the same text, if it is still there. */
  public @Nullable Site in(Document document) {
    return document.text() == source() ? document.boxLike(scope.site()) : null;
  }

  @Override
  public int from() {
    return scope.site().from();
  }

  @Override
  public int to() {
    return scope.site().to();
  }

  @Override
  public String text() {
    return scope.text().substring(from(), to());
  }

  @Override
  public Node content() {
    return Position.rootOf(scope, null).node();
  }

  @Override
  public List<Box> boxes() {
    return listIn(scope);
  }

  @Override
  Rope source() {
    return scope.text();
  }

  @Override
  int depth() {
    return scope.site().depth();
  }

  @Override
  LanguageBox box() {
    return scope.site().box();
  }
}
