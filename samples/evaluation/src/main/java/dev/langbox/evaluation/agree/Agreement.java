package dev.langbox.evaluation.agree;

import dev.langbox.SyntaxError;
import dev.langbox.Token;
import dev.langbox.evaluation.corpus.Corpus;
import dev.langbox.evaluation.corpus.Language;
import dev.langbox.evaluation.corpus.Source;
import dev.langbox.evaluation.corpus.Span;
import dev.langbox.evaluation.reference.ReferenceParser;
import dev.langbox.evaluation.reference.Verdict;
import dev.langbox.evaluation.support.JsonLines;
import dev.langbox.evaluation.support.Samples;
import dev.langbox.evaluation.support.Table;
import dev.langbox.evaluation.support.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Counts verdicts on one language's texts, and keeps those that differ. One thread fills it. */
public final class Agreement {
  private final Language language;

  /** Examples, by the kind of disagreement. */
  private final Map<String, List<String>> disagreements = new TreeMap<>();

  private int compared;
  private int valid;
  private int undecided;
  private int invalidSources;

  private Agreement(Language language) {
    this.language = language;
  }

  /** Compares the verdicts on {@code count} mutants, spread evenly over a corpus's sources. */
  public static Agreement onMutants(
      Corpus corpus, ReferenceParser reference, int count, long seed, Workers workers)
      throws IOException {
    int kinds = Mutation.values().length;
    int enough = (count - 1) / kinds + 1;
    List<Source> all = new ArrayList<>();
    corpus.sample(enough, seed).files().forEach(file -> all.addAll(file.readOrWarn(workers)));
    List<Source> sources = Samples.of(all, enough, seed);
    List<Agreement> parts =
        workers.map(
            "Mutating " + corpus.language().grammar(),
            IntStream.range(0, sources.size()).boxed().toList(),
            index -> {
              Source source = sources.get(index);
              int share = count / sources.size() + (index < count % sources.size() ? 1 : 0);
              Agreement part = new Agreement(corpus.language());
              part.mutate(source, share, Samples.random(seed, source.name()), reference);
              return part;
            });
    return sum(corpus.language(), parts);
  }

  /**
   * Compares with recorded verdicts: JSON lines, each with a {@code text} and its {@code valid}.
   */
  public static Agreement onRecorded(Language language, Path file, Workers workers)
      throws IOException {
    record Recorded(String place, String text, boolean valid) {}
    List<Recorded> rows =
        JsonLines.read(
            file,
            row -> new Recorded(file + ":" + row.line(), row.text("text"), row.flag("valid")));
    List<Agreement> parts =
        workers.map(
            "Parsing " + file.getFileName(),
            rows,
            row -> {
              Agreement part = new Agreement(language);
              Verdict verdict =
                  row.valid() ? Verdict.ACCEPTED : Verdict.rejected("recorded as invalid");
              part.compare(
                  row.text(), verdict, () -> row.place() + ": " + Excerpts.of(row.text(), 0));
              return part;
            });
    return sum(language, parts);
  }

  /** Returns the headings for {@link #cells}. */
  public static List<String> headings() {
    return List.of("compared", "valid", "disagree", "agree", "undecided", "invalid sources");
  }

  public List<String> cells() {
    return List.of(
        Table.count(compared),
        Table.count(valid),
        Table.count(disagreeing()),
        String.format(Locale.ROOT, "%.2f%%", share()),
        Table.count(undecided),
        Table.count(invalidSources));
  }

  public boolean isEmpty() {
    return compared == 0;
  }

  /** Returns the percentage of the compared verdicts that agree. */
  public double share() {
    return 100.0 * (compared - disagreeing()) / compared;
  }

  /** Lists each kind of disagreement, the commonest first, with its first examples. */
  public String kinds(int examples) {
    StringBuilder out = new StringBuilder();
    disagreements.entrySet().stream()
        .sorted(Comparator.comparingInt(kind -> -kind.getValue().size()))
        .forEach(
            kind -> {
              out.append(
                  language.grammar() + " " + kind.getKey() + " (" + kind.getValue().size() + ")\n");
              kind.getValue().stream()
                  .limit(examples)
                  .forEach(example -> out.append("  " + example + "\n"));
            });
    return out.toString();
  }

  private void mutate(Source source, int count, Random random, ReferenceParser reference)
      throws IOException {
    if (reference.judge(source.text()).answer() == Verdict.Answer.REJECTED) {
      invalidSources++;
      return;
    }
    List<Span> tokens =
        language
            .parse(source.text())
            .root()
            .descendants()
            .filter(node -> node instanceof Token && node.to() > node.from())
            .map(Span::of)
            .toList();
    List<Mutation> mutations = List.of(Mutation.values());
    int first = random.nextInt(mutations.size());
    for (int i = 0; i < count; i++) {
      Mutation mutation = mutations.get((first + i) % mutations.size());
      int places = mutation.places(tokens.size());
      if (places > 0) {
        Mutation.Mutant mutant = mutation.apply(source.text(), tokens, random.nextInt(places));
        compare(
            mutant.text(),
            reference.judge(mutant.text()),
            () ->
                source.place(mutant.offset())
                    + ": "
                    + mutant.change()
                    + "\n    "
                    + Excerpts.of(mutant.text(), mutant.offset()));
      }
    }
  }

  private void compare(String text, Verdict verdict, Supplier<String> example) {
    if (verdict.answer() == Verdict.Answer.UNDECIDED) {
      undecided++;
      return;
    }
    boolean accepted = verdict.answer() == Verdict.Answer.ACCEPTED;
    compared++;
    valid += accepted ? 1 : 0;
    List<SyntaxError> errors = language.parse(text).errors();
    if (accepted && !errors.isEmpty()) {
      examplesOf("rejects what its own parser accepts")
          .add(example.get() + "\n    " + errors.get(0).message());
    } else if (!accepted && errors.isEmpty()) {
      examplesOf("accepts what its own parser rejects: " + verdict.reason()).add(example.get());
    }
  }

  private List<String> examplesOf(String kind) {
    return disagreements.computeIfAbsent(kind, unused -> new ArrayList<>());
  }

  private int disagreeing() {
    return disagreements.values().stream().mapToInt(List::size).sum();
  }

  private static Agreement sum(Language language, List<Agreement> parts) {
    Agreement sum = new Agreement(language);
    for (Agreement part : parts) {
      sum.compared += part.compared;
      sum.valid += part.valid;
      sum.undecided += part.undecided;
      sum.invalidSources += part.invalidSources;
      part.disagreements.forEach((kind, examples) -> sum.examplesOf(kind).addAll(examples));
    }
    return sum;
  }
}
