package dev.langbox;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Makes random valid programs in a composition, from the parts in laws.txt. */
record Programs(String composition, List<String> lines) {
  static Stream<Programs> all() {
    return Script.read("laws.txt").stream()
        .map(script -> new Programs(script.name(), script.body().lines().toList()));
  }

  /** Returns a program of one to three statements. */
  String any(Random random) {
    return around(statement(random), random);
  }

  /** Returns a program with some text among its statements. */
  String around(String middle, Random random) {
    String before = random.nextBoolean() ? statement(random) : "";
    String after = random.nextBoolean() ? statement(random) : "";
    return pick("frame", random).replace("‸", before + middle + after);
  }

  private String statement(Random random) {
    String value = pick(random.nextBoolean() ? "inner" : "outer", random);
    return pick("statement", random).replace("‸", value);
  }

  String pick(String kind, Random random) {
    List<String> parts = lines.stream().filter(line -> line.startsWith(kind + " ")).toList();
    return parts
        .get(random.nextInt(parts.size()))
        .substring(kind.length() + 1)
        .replace("\\n", "\n");
  }

  @Override
  public String toString() {
    return composition;
  }
}
