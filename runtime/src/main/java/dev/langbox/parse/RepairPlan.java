package dev.langbox.parse;

import dev.langbox.lex.LexerState;
import dev.langbox.tree.Fault;
import org.jspecify.annotations.Nullable;

/**
 * A repair that may be made: before token {@code site}, put in {@code insertion} and skip {@code
 * skipped} tokens. Unless it has a restart it holds no offset, and so may be remembered.
 *
 * @param restart where the lexer goes on, if not simply with the token after those skipped
 */
record RepairPlan(
    int site, Insertion insertion, int skipped, Fault.Cause cause, @Nullable Restart restart) {
  /** An offset and the lexer's state there. */
  record Restart(int offset, LexerState state) {}

  /** Returns the plan that puts symbols in, and skips nothing. */
  static RepairPlan inserting(int site, Insertion insertion) {
    return new RepairPlan(site, insertion, 0, Fault.Cause.TOKENS, null);
  }

  /** Returns the first token after those that are skipped. */
  int next() {
    return site + skipped;
  }

  boolean isEmpty() {
    return insertion.isEmpty() && skipped == 0;
  }

  RepairPlan with(Insertion changed) {
    return new RepairPlan(site, changed, skipped, cause, restart);
  }

  RepairPlan skipping(int count) {
    return new RepairPlan(site, insertion, count, cause, restart);
  }

  RepairPlan causedBy(Fault.Cause changed) {
    return new RepairPlan(site, insertion, skipped, changed, restart);
  }

  RepairPlan restartingAt(int offset, LexerState state) {
    return new RepairPlan(site, insertion, skipped, cause, new Restart(offset, state));
  }
}
