package dev.langbox.generator.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.dsl.ComposeException;
import dev.langbox.dsl.model.GrammarUse;
import dev.langbox.table.Tables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes small random grammars in which every conflict is declared. */
final class RandomGrammars {
  /** What a grammar may use besides plain sequences. */
  enum Feature {
    NESTED_TERMS,
    PRECEDENCE,
    SOFT,
    FALLBACK,
    BOX
  }

  record Sample(String text, GrammarUse use, Tables tables) {}

  private static final List<String> RULES = List.of("A", "B", "C", "D");
  private static final List<String> LITERALS = List.of("\"a\"", "\"b\"", "\"c\"", "\"d\"");

  private final Random random;
  private final Set<Feature> features;

  RandomGrammars(Random random, Set<Feature> features) {
    this.random = random;
    this.features = features;
  }

  /** Returns the next grammar that has no endless, cyclic or empty-first recursion. */
  Sample next() {
    ComposeException last = null;
    for (int attempt = 0; attempt < 1000; attempt++) {
      String text = text();
      try {
        GrammarUse use =
            features.contains(Feature.BOX) ? Grammars.use(text, pick(RULES)) : Grammars.use(text);
        return new Sample(text, use, TableBuilder.build(use).tables());
      } catch (ComposeException e) {
        assertThat(e.getMessage()).doesNotContain("undeclared conflict");
        last = e;
      }
    }
    throw new AssertionError("no grammar was accepted", last);
  }

  private String text() {
    StringBuilder text = new StringBuilder(Grammars.WORDS);
    for (String rule : RULES) {
      text.append(rule).append(" =");
      for (int i = random.nextInt(3); i >= 0; i--) {
        text.append(" | ").append(alternative("Way" + i));
      }
      text.append(";\n");
    }
    text.append("Start = A (\"a\" | \"b\" | \"c\" | \"d\");\n");
    text.append("entry B, Start; conflict A, B, C, D, Start;\n");
    if (features.contains(Feature.SOFT)) {
      text.append("soft Name: \"a\";\n");
    }
    if (features.contains(Feature.FALLBACK)) {
      text.append("fallback Name: \"b\";\n");
    }
    if (features.contains(Feature.PRECEDENCE)) {
      List<String> names = new ArrayList<>(LITERALS);
      names.add("Name");
      Collections.shuffle(names, random);
      text.append("precedence {");
      for (String name : names.subList(0, 3 + random.nextInt(3))) {
        text.append(pick(List.of(" left ", " right ", " nonassoc "))).append(name).append(';');
      }
      text.append(" }");
    }
    return text.toString();
  }

  private String alternative(String name) {
    if (random.nextInt(12) == 0) {
      return pick(RULES);
    }
    if (random.nextInt(12) == 0) {
      return name + " -> " + symbol() + "?";
    }
    return name + " -> " + sequence(features.contains(Feature.NESTED_TERMS) ? 2 : 0, 3);
  }

  private String sequence(int depth, int longest) {
    return IntStream.rangeClosed(0, random.nextInt(longest))
        .mapToObj(unused -> term(depth))
        .collect(Collectors.joining(" "));
  }

  private String term(int depth) {
    return switch (depth == 0 ? -1 : random.nextInt(14)) {
      case 0 -> "(" + sequence(depth - 1, 2) + ")?";
      case 1 -> "(" + sequence(depth - 1, 2) + ")" + pick(List.of("*", "+"));
      case 2 -> "(" + sequence(depth - 1, 2) + " | " + sequence(depth - 1, 2) + ")";
      case 3 -> "{" + term(depth - 1) + " " + term(depth - 1) + "}+";
      default -> symbol();
    };
  }

  private String symbol() {
    int kind = random.nextInt(10);
    return kind == 0 ? "Name" : pick(kind < 5 ? RULES : LITERALS);
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
