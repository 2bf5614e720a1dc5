package dev.langbox.view;

import dev.langbox.SyntaxError;
import dev.langbox.table.Grammar;
import dev.langbox.table.Tables;
import dev.langbox.text.Rope;
import dev.langbox.tree.Fault;
import dev.langbox.tree.Faults;
import java.util.List;

/** Puts a fault into words. Two are equal when their ranges and messages are. */
final class ReportedError implements SyntaxError {
  /** Skipped text is quoted up to this length. */
  private static final int MAX_QUOTED = 30;

  private final Faults.Placed placed;
  private final Grammar grammar;
  private final Rope text;
  private final Origin origin;

  ReportedError(Faults.Placed placed, Grammar grammar, Rope text, Origin origin) {
    this.origin = origin;
    this.placed = placed;
    this.grammar = grammar;
    this.text = text;
  }

  @Override
  public int from() {
    return origin.map(start());
  }

  @Override
  public int to() {
    return origin.map(end());
  }

  private int start() {
    return placed.start() + placed.fault().skippedFrom();
  }

  private int end() {
    return placed.start() + placed.fault().skippedTo();
  }

  @Override
  public String message() {
    Fault fault = placed.fault();
    if (start() == end()) {
      return expected(names());
    }
    String skipped = '"' + excerpt() + '"';
    if (fault.expectation() == Fault.Expectation.AFTER_SKIPPED) {
      return expected(names()) + " after " + skipped;
    }
    // A token that could stand here, but not before what follows, is no advice.
    List<String> others = names().stream().filter(name -> !name.equals(skipped)).toList();
    return "unexpected " + skipped + (others.isEmpty() ? "" : "; " + expected(others));
  }

  private List<String> names() {
    return placed.fault().expected().stream()
        .map(symbol -> symbol == Tables.END ? "the end of the text" : grammar.symbol(symbol).name())
        .toList();
  }

  private String expected(List<String> names) {
    int last = names.size() - 1;
    String allButLast =
        last < 1
            ? ""
            : String.join(", ", names.subList(0, last))
                + (placed.fault().inserted() ? " and " : " or ");
    return "expected " + allButLast + (last < 0 ? "nothing" : names.get(last));
  }

  private String excerpt() {
    int cut = Math.min(end(), start() + MAX_QUOTED);
    cut -= cut < end() && Character.isHighSurrogate(text.charAt(cut - 1)) ? 1 : 0;
    String firstLine = text.substring(start(), cut).lines().findFirst().orElse("");
    return start() + firstLine.length() < end() ? firstLine + "..." : firstLine;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ReportedError error && toString().equals(error.toString());
  }

  @Override
  public int hashCode() {
    return 31 * from() + to();
  }

  @Override
  public String toString() {
    return from() + ".." + to() + ": " + message();
  }
}
