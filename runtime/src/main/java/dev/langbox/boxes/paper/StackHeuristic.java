package dev.langbox.boxes.paper;

import dev.langbox.boxes.Prefix;
import java.util.function.IntConsumer;

/** Tries each point of the parser's stack as it was when it met the error. */
public final class StackHeuristic implements CandidatesHeuristic {
  @Override
  public void findStarts(Trouble trouble, IntConsumer starts) {
    Prefix prefix = Prefix.before(trouble.offset(), trouble.site(), trouble.input());
    if (prefix != null) {
      prefix.entries().forEach(entry -> starts.accept(entry.from()));
      starts.accept(prefix.offset());
    }
  }
}
