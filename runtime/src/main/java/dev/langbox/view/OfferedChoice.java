package dev.langbox.view;

import dev.langbox.Choice;
import dev.langbox.boxes.Candidate;
import dev.langbox.text.Rope;

/** A candidate, with the text that it was found in. */
public record OfferedChoice(Candidate candidate, Rope source) implements Choice {
  @Override
  public int from() {
    return candidate.from();
  }

  @Override
  public int to() {
    return candidate.to();
  }

  @Override
  public String language() {
    return candidate.embedding().language();
  }

  @Override
  public String toString() {
    return language() + " " + from() + ".." + to();
  }
}
