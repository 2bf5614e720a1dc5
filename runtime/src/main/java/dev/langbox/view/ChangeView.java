package dev.langbox.view;

import dev.langbox.Change;
import dev.langbox.Node;
import dev.langbox.Range;
import dev.langbox.document.Difference;
import dev.langbox.text.Edit;
import java.util.List;

/**
 * The difference between two snapshots.
 *
 * @param edit the change of text
 * @param scope covers that and every change of boxes
 */
public record ChangeView<R extends Node>(
    SnapshotView<R> before, SnapshotView<R> after, Edit edit, Edit scope) implements Change<R> {
  private record Changed(int from, int to) implements Range {}

  @Override
  public int from() {
    return edit.from();
  }

  @Override
  public int oldTo() {
    return edit.oldTo();
  }

  @Override
  public int newTo() {
    return edit.newTo();
  }

  @Override
  public List<Range> ranges() {
    return new Difference(edit, scope)
        .withStrings(before.document(), after.document()).stream()
            .<Range>map(span -> new Changed(span.from(), span.to()))
            .toList();
  }

  @Override
  public String toString() {
    return edit + " " + ranges();
  }
}
