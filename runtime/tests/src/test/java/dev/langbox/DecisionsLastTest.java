package dev.langbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.view.SnapshotView;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The user's decisions last: pins and refusals survive edits elsewhere, formatters, a host's own
 * undo, and merges. {@code -Dseeds=1000} makes the long run.
 */
class DecisionsLastTest {
  private static final int SEEDS = Integer.getInteger("seeds", 6);
  private static final int STEPS = 14;
  private static final int STATEMENTS = 5;
  private static final List<String> JUNK = List.of("", "\"", "/*", "(", "}", "x", ";\n", "#");

  @TempDir Path folder;

  /**
   * A text is a head, some statements with a box each, and a tail.
   *
   * @param statement with a place for the number that tells it from its neighbours
   * @param wraps whether a formatter may break lines in a statement
   */
  private record Subject(
      String composition, String head, String statement, String tail, boolean wraps) {}

  static List<Subject> subjects() {
    String head = "class A { void m() {\n";
    return List.of(
        new Subject("JavaSql", head, "r = SELECT a%s , b FROM t ;\n", "} }\n", true),
        new Subject("JavaSqlJava", head, "r = SELECT a%s FROM t WHERE u.id() ;\n", "} }\n", true),
        new Subject("JavaSqlStrings", head, "r = \"SELECT a%s FROM t\" ;\n", "} }\n", false),
        new Subject("JavaPhp", head, "r = array ( 'k%s' => $c ) ;\n", "} }\n", true),
        new Subject("LuaSql", "local r\n", "f ( SELECT a%s FROM t )\n", "return r\n", true),
        new Subject(
            "Report", "use a;\n", "print SELECT f ( %s ) , b FROM t ;\n", "use b;\n", true));
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void pinsAndRefusalsSurvive(Subject subject) throws IOException {
    for (int seed = 0; seed < SEEDS; seed++) {
      Session session = new Session(subject, seed);
      List<String> decided = session.decisions();
      for (int step = 0; step < STEPS; step++) {
        String before = Editors.show(session.editor.snapshot());
        String action = session.act();
        assertThat(session.decisions())
            .as(
                "seed %d, step %d, %s:%n%s%nbecame%n%s",
                seed, step, action, before, Editors.show(session.editor.snapshot()))
            .isEqualTo(decided);
      }
      Invariants.checkAgainstFreshParse(session.editor.snapshot());
    }
  }

  private final class Session {
    private final Subject subject;
    private final Random random;
    private final EditorModel<?> editor;
    private int statements;

    Session(Subject subject, int seed) {
      this.subject = subject;
      random = new Random(seed * 0x9E3779B97F4A7C15L);
      StringBuilder text = new StringBuilder(subject.head);
      while (statements < STATEMENTS) {
        text.append(nextStatement());
      }
      editor = Editors.open(subject.composition, text + subject.tail, Policy.standard());
      assertThat(editor.snapshot().boxes()).hasSize(STATEMENTS);
      editor.removeBox(editor.snapshot().boxes().get(random.nextInt(STATEMENTS)));
      for (int i = 0; i < 2; i++) {
        Box box = editor.snapshot().boxes().get(random.nextInt(STATEMENTS - 1));
        editor.commitBox(box.boxes().isEmpty() || i == 0 ? box : box.boxes().get(0));
      }
    }

    private String nextStatement() {
      return subject.statement.formatted(statements++);
    }

    private String text() {
      return editor.snapshot().text();
    }

    /** Lists the pins and the refusals, each with the statement that it is in, less whitespace. */
    List<String> decisions() {
      List<String> found = new ArrayList<>();
      Deque<Box> boxes = new ArrayDeque<>(editor.snapshot().boxes());
      for (Box box = boxes.poll(); box != null; box = boxes.poll()) {
        if (box.isPinned()) {
          found.add(box.language() + " " + squeezed(box.text()));
        }
        boxes.addAll(box.boxes());
      }
      ((SnapshotView<?>) editor.snapshot())
          .history()
          .refusals()
          .forEach(
              refusal ->
                  found.add(
                      "no "
                          + refusal.language()
                          + " "
                          + squeezed(text().substring(refusal.start())).substring(0, 11)));
      found.sort(null);
      return found;
    }

    private static String squeezed(String text) {
      return text.replaceAll("\\s+", "");
    }

    String act() throws IOException {
      switch (random.nextInt(6)) {
        case 0 -> {
          editor.moveCaret(placeForAStatement(text()));
          editor.type(nextStatement());
          return "typing a statement";
        }
        case 1 -> {
          editor.setText(formatted(merged()));
          return "a reload";
        }
        case 2 -> {
          editor.replace(0, text().length(), formatted(text()));
          return "a formatter that replaces everything";
        }
        case 3 -> {
          Path path = SourceFile.empty(folder.resolve("text")).save(editor.snapshot()).path();
          editor.load(SourceFile.of(path, random.nextBoolean() ? merged() : formatted(merged())));
          return "reopening after a merge";
        }
        default -> {
          return damageAndUndo();
        }
      }
    }

    /** Returns the start of a statement, or of the tail. */
    private int placeForAStatement(String text) {
      String start = subject.statement.substring(0, subject.statement.indexOf(' '));
      List<Integer> places =
          Pattern.compile("(?m)^[ \t]*" + start + "\\s+[=(S]\\s*[\"aSE]")
              .matcher(text)
              .results()
              .map(match -> match.start())
              .toList();
      return places.get(random.nextInt(places.size()));
    }

    private String merged() {
      return new StringBuilder(text())
          .insert(placeForAStatement(text()), nextStatement())
          .toString();
    }

    /** Lays a text out anew, with each statement still at the start of a line. */
    private String formatted(String text) {
      String indent = List.of("", "  ", "\t").get(random.nextInt(3));
      String lineEnd = random.nextBoolean() ? "\n" : "\r\n";
      return Pattern.compile("\\s+")
          .matcher(text)
          .replaceAll(
              gap -> {
                boolean endsStatement =
                    ";){r".indexOf(text.charAt(Math.max(0, gap.start() - 1))) >= 0;
                boolean breaks =
                    (endsStatement && gap.group().contains("\n"))
                        || (subject.wraps && random.nextInt(8) == 0);
                return breaks ? lineEnd + indent : " ".repeat(1 + random.nextInt(2));
              });
    }

    /** Makes up to three edits of any kind, and takes them back as a host's undo would. */
    private String damageAndUndo() {
      Deque<Splice> inverses = new ArrayDeque<>();
      Deque<String> texts = new ArrayDeque<>();
      List<Splice> made = new ArrayList<>();
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        String text = text();
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 4 : 120));
        String junk = JUNK.get(random.nextInt(JUNK.size()));
        editor.replace(from, to, junk);
        made.add(new Splice(from, to, junk));
        inverses.push(new Splice(from, from + junk.length(), text.substring(from, to)));
        texts.push(text);
      }
      boolean sendsWholeTexts = random.nextBoolean();
      if (sendsWholeTexts) {
        texts.forEach(editor::setText);
      } else {
        inverses.forEach(undo -> editor.replace(undo.from(), undo.to(), undo.text()));
      }
      return "undoing " + made + (sendsWholeTexts ? " by whole texts" : "");
    }
  }
}
