package dev.langbox.boxes;

import dev.langbox.text.Edit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What the engine remembers beside a document, as offsets that are mapped through edits. */
public final class History {
  public static final History NONE = new History(Ages.NONE, List.of(), List.of(), List.of());

  /** An error whose watch is dropped is still considered when its line is edited. */
  private static final int MAX_WATCHES = 32;

  /** A box that stays commented out would otherwise cost every keystroke something for ever. */
  private static final int MAX_DORMANT = 64;

  private final Ages ages;
  private final List<Refusal> refusals;
  private final List<Watch> watches;
  private final List<Dormant> dormant;

  /**
   * The paper's {@code noinsert}. Errors move as one types, so it marks the box's start instead.
   */
  public record Refusal(int start, String language) {}

  private History(Ages ages, List<Refusal> refusals, List<Watch> watches, List<Dormant> dormant) {
    this.ages = ages;
    this.dormant = dormant;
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
    List<Dormant> keptDormant = new ArrayList<>();
    for (Dormant box : dormant) {
      Dormant mapped = box.after(edit);
      if (mapped != null) {
        keptDormant.add(mapped);
      }
    }
    return new History(ages.after(edit), keptRefusals, keptWatches, keptDormant);
  }

  List<Dormant> dormant() {
    return dormant;
  }

  History withDormant(List<Dormant> boxes) {
    return new History(
        ages,
        refusals,
        watches,
        boxes.subList(Math.max(0, boxes.size() - MAX_DORMANT), boxes.size()));
  }

  /** Returns the places where the user refused a box, the oldest first. */
  public List<Refusal> refusals() {
    return refusals;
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
    // The ties of an opened text have no other record, so ties outlast the rest.
    int idle = 0;
    for (int i = more.size() - 1; i >= 0; i--) {
      if (!more.get(i).isTie() && ++idle > MAX_WATCHES) {
        more.remove(i);
      }
    }
    return new History(ages, refusals, more, dormant);
  }

  /** Withdraws the offers that rest on a range whose boxes have changed. */
  public History withoutOffersIn(Edit changed) {
    return new History(
        ages,
        refusals,
        watches.stream()
            .filter(watch -> watch.offered().isEmpty() || !watch.isHitBy(changed))
            .toList(),
        dormant);
  }

  /** Withdraws the alternatives to the boxes that the caret has left for a range. */
  public History withoutRivalsAwayFrom(int from, int to) {
    Edit caret = Edit.touching(from, to);
    return new History(
        ages,
        refusals,
        watches.stream().filter(watch -> !watch.rivalsABox() || watch.isHitBy(caret)).toList(),
        dormant);
  }

  /** Keeps the engine from starting a box of a language at an offset. */
  public History refusing(int start, String language) {
    return refusing(List.of(new Refusal(start, language)));
  }

  public History refusing(List<Refusal> added) {
    if (added.isEmpty()) {
      return this;
    }
    Set<Refusal> more = new LinkedHashSet<>(refusals);
    more.addAll(added);
    return new History(ages, List.copyOf(more), watches, dormant);
  }

  History watchingAll(List<Watch> added) {
    return new History(
        ages, refusals, Stream.concat(watches.stream(), added.stream()).toList(), dormant);
  }

  /** Puts candidates on offer, each until its text is edited. */
  public History offering(List<Candidate> candidates, boolean rivalBoxes) {
    return watchingAll(
        candidates.stream()
            .map(
                each ->
                    new Watch(
                        each.depth(),
                        -1,
                        each.from(),
                        each.to(),
                        List.of(),
                        List.of(each),
                        rivalBoxes))
            .toList());
  }

  boolean refuses(int start, String language) {
    return !refusals.isEmpty() && refusals.contains(new Refusal(start, language));
  }

  /** Returns the candidates on offer, by start and then end. */
  public List<Candidate> offers() {
    return offeredBy(watches);
  }

  /** Returns those between which the user has to choose, as none of them was made. */
  public List<Candidate> ties() {
    return offeredBy(watches.stream().filter(Watch::isTie).toList());
  }

  private static List<Candidate> offeredBy(List<Watch> some) {
    Set<Candidate> offers = new TreeSet<>(Candidate.ORDER);
    some.forEach(watch -> offers.addAll(watch.offered()));
    return List.copyOf(offers);
  }
}
