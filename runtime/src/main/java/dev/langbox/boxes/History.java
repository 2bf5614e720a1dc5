package dev.langbox.boxes;

import dev.langbox.text.Edit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What the engine remembers beside a document, as offsets that are mapped through edits. */
public final class History {
  public static final History NONE = new History(Ages.NONE, List.of(), List.of());

  /** An error whose watch is dropped is still considered when its line is edited. */
  private static final int MAX_WATCHES = 32;

  private final Ages ages;
  private final List<Refusal> refusals;
  private final List<Watch> watches;

  /**
   * The paper's {@code noinsert}. Errors move as one types, so it marks the box's start instead.
   */
  private record Refusal(int start, String language) {}

  private History(Ages ages, List<Refusal> refusals, List<Watch> watches) {
    this.ages = ages;
    this.refusals = refusals;
    this.watches = watches;
  }

  /** Maps everything through an edit, and forgets the watches that it hits. */
  History after(Edit edit) {
    List<Refusal> keptRefusals = new ArrayList<>();
    for (Refusal refusal : refusals) {
      if (!edit.deletes(refusal.start)) {
        keptRefusals.add(new Refusal(edit.mapStart(refusal.start), refusal.language));
      }
    }
    List<Watch> keptWatches = new ArrayList<>();
    for (Watch watch : watches) {
      if (!watch.isHitBy(edit)) {
        keptWatches.add(watch.after(edit));
      }
    }
    return new History(ages.after(edit), keptRefusals, keptWatches);
  }

  Ages ages() {
    return ages;
  }

  List<Watch> watches() {
    return watches;
  }

  History watching(Watch watch) {
    List<Watch> more = new ArrayList<>(watches);
    more.removeIf(
        old -> old.error() >= 0 && old.error() == watch.error() && old.depth() == watch.depth());
    more.add(watch);
    return new History(
        ages, refusals, more.subList(Math.max(0, more.size() - MAX_WATCHES), more.size()));
  }

  /** Withdraws the offers that rest on a range whose boxes have changed. */
  public History withoutOffersIn(Edit changed) {
    return new History(
        ages,
        refusals,
        watches.stream()
            .filter(watch -> watch.offered().isEmpty() || !watch.isHitBy(changed))
            .toList());
  }

  /** Keeps the engine from starting a box of a language at an offset. */
  public History refusing(int start, String language) {
    List<Refusal> more = new ArrayList<>(refusals);
    more.add(new Refusal(start, language));
    return new History(ages, more, watches);
  }

  boolean refuses(int start, String language) {
    return !refusals.isEmpty() && refusals.contains(new Refusal(start, language));
  }

  /** Returns the candidates on offer, by start and then end. */
  public List<Candidate> offers() {
    List<Candidate> offers = new ArrayList<>();
    for (Watch watch : watches) {
      for (Candidate candidate : watch.offered()) {
        if (offers.stream().noneMatch(candidate::isSameChoice)) {
          offers.add(candidate);
        }
      }
    }
    offers.sort(Comparator.comparingInt(Candidate::from).thenComparingInt(Candidate::to));
    return offers;
  }
}
