package dev.langbox.evaluation;

import dev.langbox.Heuristic;
import dev.langbox.Policy;

/** What {@code --policy} can name. */
enum PolicyName {
  STANDARD,
  PAPER,
  /** The paper's, with the limit on old tokens that its authors' experiment had. */
  PAPER_LIMITED;

  /** Only the paper's policies have heuristics; given none, they use all. */
  Policy with(Heuristic... heuristics) {
    return switch (this) {
      case STANDARD -> Policy.standard();
      case PAPER -> Policy.paper(heuristics);
      case PAPER_LIMITED -> Policy.paper(heuristics).withOldTokenLimit();
    };
  }
}
