package dev.langbox.view;

import dev.langbox.SyntaxError;
import dev.langbox.document.Document;
import dev.langbox.document.Site;
import dev.langbox.tree.BoxList;
import dev.langbox.tree.Faults;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The errors of all layers, in order. It finds them only as far as they are asked for. */
final class ErrorList extends AbstractList<SyntaxError> {
  private final Document document;
  private final Origin origin;
  private final int from;
  private final List<SyntaxError> found = new ArrayList<>();
  private final Deque<Place> open = new ArrayDeque<>();

  private int nextQuoted;

  /** How far the search has got in one layer. */
  private static final class Place {
    private final Site site;
    private final Faults faults;
    private Faults.@Nullable Placed nextFault;
    private int nextBox;

    Place(Site site, int from) {
      this.site = site;
      faults = new Faults(site.layer().root(), site.from(), from);
      nextFault = faults.next();
      nextBox = site.boxes().nextWithErrors(site.boxes().firstReaching(from - site.from()));
    }
  }

  ErrorList(Document document, Origin origin) {
    this(document, origin, 0);
  }

  private ErrorList(Document document, Origin origin, int from) {
    this.document = document;
    this.origin = origin;
    this.from = from;
    nextQuoted = document.quoted().nextWithErrors(document.quoted().firstReaching(from));
  }

  /** Returns those that overlap or touch a range, without visiting the others. */
  static List<SyntaxError> in(Document document, int from, int to) {
    ErrorList later = new ErrorList(document, Origin.DOCUMENT, from);
    later.open.push(new Place(document.outer(), from));
    while (!later.open.isEmpty()
        && (later.found.isEmpty() || later.found.get(later.found.size() - 1).from() <= to)) {
      later.advance(later.open.element());
    }
    later.addQuotedBefore(to);
    later.found.removeIf(error -> error.to() < from || error.from() > to);
    return Collections.unmodifiableList(later.found);
  }

  @Override
  public int size() {
    return document.root().errors() + document.quoted().errors();
  }

  @Override
  public synchronized SyntaxError get(int index) {
    Objects.checkIndex(index, size());
    if (found.isEmpty()) {
      open.push(new Place(document.outer(), from));
    }
    while (found.size() <= index) {
      if (open.isEmpty()) {
        addQuotedBefore(Integer.MAX_VALUE);
      } else {
        advance(open.element());
      }
    }
    return found.get(index);
  }

  private void advance(Place place) {
    Faults.Placed fault = place.nextFault;
    Site box = place.nextBox < place.site.boxes().size() ? place.site.enter(place.nextBox) : null;
    if (fault != null
        && (box == null || fault.start() + fault.fault().skippedFrom() <= box.from())) {
      SyntaxError error =
          new ReportedError(fault, place.site.layer().grammar(), document.text(), origin);
      addQuotedBefore(error.from());
      found.add(error);
      place.nextFault = place.faults.next();
    } else if (box != null) {
      place.nextBox = place.site.boxes().nextWithErrors(place.nextBox + 1);
      open.push(new Place(box, from));
    } else {
      open.pop();
    }
  }

  private void addQuotedBefore(int offset) {
    BoxList strings = document.quoted();
    for (;
        nextQuoted < strings.size() && strings.get(nextQuoted).from() <= offset;
        nextQuoted = strings.nextWithErrors(nextQuoted + 1)) {
      found.addAll(
          new ErrorList(
              Origin.contentOf(strings.get(nextQuoted)), Origin.of(strings.get(nextQuoted))));
    }
  }
}
