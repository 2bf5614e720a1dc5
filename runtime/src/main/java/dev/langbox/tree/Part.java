package dev.langbox.tree;

import dev.langbox.table.Quoting;
import org.jspecify.annotations.Nullable;

/**
 * A range of a string: a piece of its content, or a hole of host code.
 *
 * @param quoting how a piece is read; null for a hole
 */
public record Part(int from, int to, @Nullable Quoting quoting) {
  public boolean isPiece() {
    return quoting != null;
  }

  /** A composition makes each quoting once, so there is no need to compare their escapes. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(Object other) {
    return other instanceof Part part
        && from == part.from
        && to == part.to
        && quoting == part.quoting;
  }

  @Override
  public int hashCode() {
    return 31 * from + to;
  }

  public Part shifted(int shift) {
    return new Part(from + shift, to + shift, quoting);
  }
}
