package dev.langbox.boxes.standard;

import dev.langbox.boxes.Prefix;
import dev.langbox.boxes.Rules;
import dev.langbox.parse.Lockstep;
import dev.langbox.parse.Tokens;
import dev.langbox.table.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The places on a {@link Walk} where a box might start: every token near its end; further back,
 * those on the parser's stack and those that history marks; and eager start tokens, which halt it.
 */
final class Stops {
  private static final int TOKENS_BACK = 48;

  /** In a nest that is deeper than this, the outer constructs are not tried. */
  static final int ENTRIES_BACK = 64;

  private final Zone zone;
  private final Rules rules;
  private final boolean seeksEager;
  private final Deque<Stop> recent = new ArrayDeque<>(TOKENS_BACK + 1);
  private final Deque<Stop> onStack = new ArrayDeque<>();
  private final List<Stop> marked = new ArrayList<>();
  private int eagerFrom;
  private boolean halted;

  /** The parser before a token. */
  static final class Stop {
    final Prefix prefix;
    final int start;
    final boolean isBox;

    /** The depth of the stack once the token is shifted. */
    private int depth;

    private Stop(Prefix prefix, int start, boolean isBox) {
      this.prefix = prefix;
      this.start = start;
      this.isBox = isBox;
    }
  }

  Stops(Zone zone, Rules rules) {
    this.zone = zone;
    this.rules = rules;
    seeksEager = rules.hasEagerStarts(zone.input().grammar());
  }

  /** Takes the parser before token 0. Returns an eager start in that token, or -1. */
  int before(Prefix prefix, Tokens tokens) {
    Stop stop =
        new Stop(
            prefix,
            tokens.start(0),
            zone.input().grammar().role(tokens.terminal(0)) == Symbol.Role.BOX);
    recent.addLast(stop);
    if (recent.size() > TOKENS_BACK) {
      retire(recent.removeFirst());
    }
    int end = stop.isBox ? stop.start + 1 : Math.min(tokens.end(0), zone.focus());
    int eager =
        seeksEager && (!stop.isBox || zone.loose().containsKey(stop.start))
            ? rules.firstEagerStart(Math.max(eagerFrom, stop.start), end, zone.input())
            : -1;
    halted = eager >= 0;
    eagerFrom = halted ? eager + 1 : eagerFrom;
    return eager;
  }

  void shiftedTo(int depth) {
    recent.getLast().depth = depth;
  }

  private void retire(Stop stop) {
    // An older stop that is as deep, or deeper, is no longer an entry of its own on the stack.
    while (!onStack.isEmpty() && onStack.getLast().depth >= stop.depth) {
      onStack.removeLast();
    }
    onStack.addLast(stop);
    if (onStack.size() > ENTRIES_BACK) {
      onStack.removeFirst();
    }
    if (stop.start == zone.typed().from() || zone.loose().containsKey(stop.start)) {
      marked.add(stop);
    }
  }

  /** Returns the token in which an eager start halted the walk, if one did. */
  @Nullable Stop halt() {
    return halted ? recent.getLast() : null;
  }

  /** Returns the parser as it was when the walk halted. */
  Lockstep resume() {
    return recent.removeLast().prefix.parser();
  }

  /** Returns the likely starts, the latest first. */
  List<Stop> likely() {
    List<Stop> likely = new ArrayList<>();
    int lowest = Integer.MAX_VALUE;
    for (Iterator<Stop> stops = recent.descendingIterator(); stops.hasNext(); ) {
      Stop stop = stops.next();
      likely.add(stop);
      lowest = stop.depth > 0 ? Math.min(lowest, stop.depth) : lowest;
    }
    for (Iterator<Stop> stops = onStack.descendingIterator(); stops.hasNext(); ) {
      Stop stop = stops.next();
      if (stop.depth < lowest && !marked.contains(stop)) {
        likely.add(stop);
      }
    }
    likely.addAll(marked);
    return likely;
  }
}
