package dev.langbox.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each stated limit refuses its grammar with a message, before a small heap runs out. */
class LimitsTest {
  @Test
  void whatWouldExplodeIsRefusedIn256Megabytes(@TempDir Path folder) throws Exception {
    Map<String, String> cases = new LinkedHashMap<>();
    cases.put("file has more than 1000000 characters", "S = " + "a ".repeat(600_000) + ";");
    cases.put("more mistakes than the 1000 shown", "S = " + "a ".repeat(5000) + ";");
    cases.put("has 20001 tokens", "S = " + many(20_001, "\"k#\"", "|") + ";");
    cases.put("has 12001 rules", many(12_001, "R# = \"a\";", ""));
    cases.put("has 101 modes", "S = \"a\";" + many(100, "mode M# includes Main {}", ""));
    cases.put(
        "1000000 ranges of characters", "S = T0;" + many(15_000, "token T# = /[\\p{L}@]/;", ""));
    cases.put(
        "needs more than 300000 states", "S = T0;" + many(4, "token T# = /@(a{1000}){90}/;", ""));
    cases.put("too many classes of characters", "S = T0;" + many(4000, "token T# = /[^@]x/;", ""));
    cases.put(
        "needs more than 6000000 entries",
        "token T = /[ab]*a[ab]{30}/; S = T|" + many(2000, "\"@\"", "|") + ";");
    cases.put("overlap in too many ways", "token T = /((a?){1000}){7}b/; S = T;");
    cases.put("up to this one are too large", "S = " + "\"a\" ".repeat(5000) + ";");
    cases.put(
        "states hold too many items",
        "S = " + "W ".repeat(900) + "; W = " + many(5000, "\"k#\"", "|") + ";");
    cases.put(
        "needs more than 2000000 entries",
        "token N = /n/; soft N: " + many(5000, "\"k#\"", " ") + "; S = " + "N ".repeat(500) + ";");
    cases.put(
        "too many conflicts to settle",
        "conflict E; E = One -> \"1\"" + many(400, "| A# -> E \"o#\" E", "") + ";");
    cases.put(
        "needs more than 100000 states",
        "conflict S; S = B -> \"b\" ("
            + many(14, "\"t#\"", "|")
            + ")?"
            + many(14, "| A# -> \"p#\" S \"t#\"?", "")
            + ";");
    cases.put(
        "has 17 readings at once",
        "S = "
            + many(17, "R#", "|")
            + ";"
            + many(17, "R# = \"a\";", "")
            + "conflict "
            + many(17, "R#", ",")
            + ";");
    cases.put(
        "more undeclared conflicts than the 100 shown",
        "S = " + many(101, "E#", "|") + ";" + many(101, "E# = E# E# | \"k#\";", ""));

    assertRefused(cases, folder);
  }

  @Test
  void whatWouldNotCompileOrFitInMemoryIsRefusedIn256Megabytes(@TempDir Path folder)
      throws Exception {
    Map<String, String> cases = new LinkedHashMap<>();
    cases.put("needs 9002 node types", many(4501, "R# = A -> \"a\";", ""));
    cases.put("more than 5000 labels", "S = " + many(5001, "l#:\"a\"", "|") + ";");
    cases.put(
        "more than 50000 accessors",
        "S = "
            + many(8000, "A# -> \"k#\" I", "|")
            + "; inline I = "
            + many(100, "l#:\"a\"", "|")
            + ";");
    cases.put("a subtype of more than 100 rules", many(101, "R# = S;", "") + "S = \"a\";");
    cases.put(
        "more than 2000 embeds, start tokens and escapes",
        "S = "
            + many(2000, "\"k#\"", "|")
            + "; } composition C { outer G; embed G.S at G.S starting with "
            + many(2000, "\"k#\"", "|")
            + ";");
    cases.put(
        "inherit more than 2000000 characters",
        "S = "
            + many(8000, "A# -> \"k#\"", "|")
            + ";"
            + many(2000, "} grammar H# extends G {", ""));
    cases.put("states hold too many items", "S = \"a\" " + many(19_000, "\"k#\"?", " ") + ";");
    assertRefused(cases, folder);
  }

  /** Takes the bodies of grammars, each by a part of the error that it must give. */
  private static void assertRefused(Map<String, String> cases, Path folder) throws Exception {
    List<String> sources =
        cases.values().stream().map(body -> "package p; grammar G {\n" + body + "\n}").toList();
    List<String> messages =
        OtherJvm.run(
            folder, List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"), sources);
    List<String> expected = List.copyOf(cases.keySet());
    for (int i = 0; i < expected.size(); i++) {
      assertThat(
              messages
                  .get(i)
                  .lines()
                  .filter(line -> line.contains("] error: "))
                  .collect(Collectors.joining("\n")))
          .contains(expected.get(i));
    }
  }

  /**
   * Repeats a text, with a number for each {@code #} and a letter of its own for each {@code @}.
   */
  private static String many(int count, String text, String separator) {
    return IntStream.range(0, count)
        .mapToObj(i -> text.replace("#", Integer.toString(i)).replace('@', (char) ('一' + i)))
        .collect(Collectors.joining(separator));
  }
}
