package dev.langbox.boxes;

import dev.langbox.document.Site;
import dev.langbox.lex.Work;
import dev.langbox.parse.Input;
import dev.langbox.parse.Lockstep;
import dev.langbox.parse.RecreatedStack;
import dev.langbox.parse.Stacks;
import dev.langbox.parse.Tokens;
import dev.langbox.table.Tables;
import dev.langbox.text.Rope;
import dev.langbox.tree.Cursor;
import dev.langbox.tree.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A layer's parser as it stood at the end of one token, ready to try what could follow: the paper's
 * stack recreation (Figure 6).
 *
 * <p>The tree shows one reading, as repaired, and both the reading and the repair may have been
 * chosen by looking at the very text that is now to be boxed. So the stack is recreated a little
 * earlier, and the tokens between are run again with every reading alive.
 */
public final class Prefix {
  /** Declared conflicts are nearly always decided within this many tokens. */
  private static final int TOKENS_REPLAYED = 6;

  private final Lockstep lockstep;
  private final int[] readings;
  private final List<Integer> entries;

  private Prefix(Lockstep lockstep, List<Integer> entries) {
    this.lockstep = lockstep;
    this.entries = entries;
    readings = lockstep.save();
  }

  /** Returns null if no token that the parser could shift ends at the offset. */
  static @Nullable Prefix at(int offset, Site site, Input input) {
    Cursor cursor = new Cursor(site.layer().root(), site.from());
    Faults.Placed repair = Faults.lastUpTo(site.layer().root(), site.from(), offset);
    int anchor = repair != null && repair.detectedAt() >= offset ? repair.start() : offset;
    if (anchor > site.from() && (cursor.seek(anchor - 1) == null || cursor.end() != anchor)) {
      return null;
    }
    Faults.Placed earlier = Faults.lastUpTo(site.layer().root(), site.from(), anchor - 1);
    int floor = earlier == null ? site.from() : earlier.start() + earlier.fault().skippedTo() + 1;
    for (int i = 0;
        i < TOKENS_REPLAYED && cursor.seek(anchor - 1) != null && cursor.start() >= floor;
        i++) {
      anchor = cursor.start();
    }
    return replay(anchor, offset, site, input);
  }

  private static @Nullable Prefix replay(int anchor, int offset, Site site, Input input) {
    Stacks stacks = new Stacks(input.grammar());
    RecreatedStack recreated = RecreatedStack.at(anchor, site.layer(), site.from(), stacks);
    List<Integer> entries = new ArrayList<>();
    recreated.entries().forEach(entry -> entries.add(entry.from()));
    Lockstep lockstep = new Lockstep(stacks);
    lockstep.start(recreated.stack());
    Tokens tokens = new Tokens(input, anchor);
    if (tokens.end(0) == anchor && tokens.terminal(0) != Tables.END) {
      // An empty box at the anchor is on the recreated stack already.
      tokens.advance();
    }
    for (; tokens.from(0) < offset; tokens.advance()) {
      if (tokens.terminal(0) == Tables.END || !lockstep.feed(tokens.terminal(0))) {
        return null;
      }
      // A reduced entry starts where its first part did, so only the top of the list changes.
      entries.subList(Math.min(entries.size(), lockstep.depth() - 1), entries.size()).clear();
      while (entries.size() < lockstep.depth()) {
        entries.add(tokens.from(0));
      }
    }
    return tokens.from(0) == offset ? new Prefix(lockstep, entries) : null;
  }

  /** Returns a test of the terminals that could start at an offset. None can, deep in an error. */
  public static IntPredicate fittingAt(int offset, Site site, Rope text) {
    Input input = site.input(text, new Work());
    Prefix prefix = at(endBefore(offset, site, input), site, input);
    return terminal -> prefix != null && prefix.parser().accepts(terminal);
  }

  /** Returns the end of the token before the one at or after an offset, by the layer's lexer. */
  static int endBefore(int offset, Site site, Input input) {
    Tokens tokens = tokensFromLeafAt(offset, site, input);
    while (tokens.terminal(0) != Tables.END
        && tokens.end(0) <= offset
        && tokens.start(0) < offset) {
      tokens.advance();
    }
    return tokens.from(0);
  }

  /** Returns a layer's tokens from the start of the leaf that holds or ends at an offset. */
  static Tokens tokensFromLeafAt(int offset, Site site, Input input) {
    Cursor cursor = new Cursor(site.layer().root(), site.from());
    cursor.seek(Math.min(offset, site.to() - 1));
    return new Tokens(input, cursor.start());
  }

  /** Returns the parser, put back to this point. It is valid until the next call. */
  Lockstep parser() {
    lockstep.resume(readings);
    return lockstep;
  }

  /** Returns where the lead of each entry on the stack starts. */
  List<Integer> entries() {
    return entries;
  }
}
