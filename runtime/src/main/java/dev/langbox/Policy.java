package dev.langbox;

import dev.langbox.boxes.CandidatesHeuristic;
import dev.langbox.boxes.LineHeuristic;
import dev.langbox.boxes.ParseTreeHeuristic;
import dev.langbox.boxes.Settings;
import dev.langbox.boxes.StackHeuristic;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** How an editor makes, removes and resizes boxes by itself. Policies are immutable. */
public final class Policy {
  private final Settings settings;

  private Policy(Settings settings) {
    this.settings = settings;
  }

  /** Returns the default policy. Later releases may make it more accurate. */
  public static Policy standard() {
    return new Policy(new Settings(Settings.Algorithm.STANDARD, List.of(), false));
  }

  /**
   * Returns the algorithm of Diekmann and Tratt, "Default Disambiguation for Online Parsers".
   *
   * @param heuristics those to use; with none, all three
   */
  public static Policy paper(Heuristic... heuristics) {
    Stream<Heuristic> chosen =
        Arrays.stream(heuristics.length == 0 ? Heuristic.values() : heuristics);
    return new Policy(
        new Settings(
            Settings.Algorithm.PAPER, chosen.distinct().map(Policy::stage).toList(), false));
  }

  /** Returns the policy that leaves all boxes to the user. */
  public static Policy manual() {
    return new Policy(new Settings(Settings.Algorithm.NONE, List.of(), false));
  }

  /**
   * Returns this policy, with a box allowed to end only on a token at least as new as its first, so
   * that it does not swallow the text that was there before.
   */
  public Policy withOldTokenLimit() {
    return new Policy(new Settings(settings.algorithm(), settings.heuristics(), true));
  }

  Settings settings() {
    return settings;
  }

  private static CandidatesHeuristic stage(Heuristic heuristic) {
    return switch (heuristic) {
      case PARSE_TREE -> new ParseTreeHeuristic();
      case STACK -> new StackHeuristic();
      case LINE -> new LineHeuristic();
    };
  }
}
