package dev.langbox.view;

import dev.langbox.SyntaxError;
import dev.langbox.document.Document;
import dev.langbox.document.Site;
import dev.langbox.tree.Faults;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The errors of all layers, in order. It finds them only as far as they are asked for. */
final class ErrorList extends AbstractList<SyntaxError> {
  private final Document document;
  private final List<SyntaxError> found = new ArrayList<>();
  private final Deque<Scan> scans = new ArrayDeque<>();

  private static final class Scan {
    private final Site site;
    private final Faults faults;
    private Faults.@Nullable Placed nextFault;
    private int nextBox;

    Scan(Site site) {
      this.site = site;
      faults = new Faults(site.layer().root(), site.from());
      nextFault = faults.next();
      nextBox = site.boxes().nextWithErrors(0);
    }
  }

  ErrorList(Document document) {
    this.document = document;
  }

  @Override
  public int size() {
    return document.root().errors();
  }

  @Override
  public synchronized SyntaxError get(int index) {
    Objects.checkIndex(index, size());
    if (found.isEmpty()) {
      scans.push(new Scan(document.outer()));
    }
    while (found.size() <= index) {
      advance(scans.element());
    }
    return found.get(index);
  }

  private void advance(Scan scan) {
    Faults.Placed fault = scan.nextFault;
    Site box = scan.nextBox < scan.site.boxes().size() ? scan.site.enter(scan.nextBox) : null;
    if (fault != null
        && (box == null || fault.start() + fault.fault().skippedFrom() <= box.from())) {
      found.add(new ReportedError(fault, scan.site.layer().grammar(), document.text()));
      scan.nextFault = scan.faults.next();
    } else if (box != null) {
      scan.nextBox = scan.site.boxes().nextWithErrors(scan.nextBox + 1);
      scans.push(new Scan(box));
    } else {
      scans.pop();
    }
  }
}
