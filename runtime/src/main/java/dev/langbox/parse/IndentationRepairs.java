package dev.langbox.parse;

import dev.langbox.lex.LexerState;
import dev.langbox.lex.RepairedStates;
import dev.langbox.table.Indentation;
import dev.langbox.tree.Fault;
import java.util.ArrayList;
import java.util.List;

/**
 * Proposes blocks for a line whose indentation fits none, in a grammar that declares indentation.
 * The lexer has given it an Indent, after a Dedent if it lies between two levels.
 */
final class IndentationRepairs {
  private IndentationRepairs() {}

  /**
   * Returns plans that skip the blanks and put in one token, for a line that lost its first word
   * and kept the space after it. There are none unless the error is at an Indent.
   */
  static List<RepairPlan> withTokenLost(RepairScene scene) {
    List<RepairPlan> plans = new ArrayList<>();
    for (RepairPlan blanks : propose(scene)) {
      int follower = scene.ahead.terminal(scene.error + 1);
      for (Insertion insertion : scene.freeInsertions(blanks, follower)) {
        plans.add(blanks.with(insertion).causedBy(Fault.Cause.TOKENS));
      }
    }
    return plans;
  }

  /** Returns the plans, the likeliest first. There are none unless the error is at an Indent. */
  static List<RepairPlan> propose(RepairScene scene) {
    Indentation layout = scene.grammar.tables().lexer().indentation();
    if (scene.ahead.terminal(scene.error) != layout.indent()) {
      return List.of();
    }
    int end = scene.tokens.end(scene.error);
    LexerState indented = scene.tokens.stateBefore(scene.error + 1);
    RepairPlan outer = scene.at(scene.error).skipping(1).causedBy(Fault.Cause.INDENTATION);
    List<RepairPlan> plans = new ArrayList<>();
    // This line alone is too deep, or all the lines at its level are.
    plans.add(
        outer.restartingAt(
            end, RepairedStates.withLevelsOf(scene.tokens.stateBefore(scene.error), indented)));
    plans.add(outer.restartingAt(end, RepairedStates.withoutBlock(indented)));

    int lineEnd = scene.error - 1;
    while (lineEnd >= 0 && scene.ahead.terminal(lineEnd) == layout.dedent()) {
      lineEnd--;
    }
    // The last Dedent is shifted, and the nearest site before it is that of the line end.
    RepairPlan inner =
        lineEnd < scene.error - 1 && scene.sites.isSite(lineEnd) ? scene.at(lineEnd) : null;
    for (int token = lineEnd; inner != null && token < scene.error - 1; token++) {
      inner = scene.plus(inner, scene.ahead.terminal(token));
    }
    if (inner != null) {
      inner = inner.skipping(scene.error + 1 - lineEnd).causedBy(Fault.Cause.INDENTATION);
      // The block that it seems to end was too deep, or this line is not deep enough.
      plans.add(
          RepairedStates.isOrdinaryStep(indented) ? 0 : plans.size(),
          inner.restartingAt(end, indented));
      LexerState unended = scene.tokens.stateBefore(scene.error - 1);
      plans.add(inner.restartingAt(end, RepairedStates.withLevelsOf(unended, indented)));
    }
    return plans;
  }
}
