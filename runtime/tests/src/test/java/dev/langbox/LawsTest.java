package dev.langbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The first four laws of docs/boxes.md, over random programs and random orders of editing. */
class LawsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 25);

  /** Runs a trial for each seed. It says whether the law applied, which it must now and then. */
  private static void forEachSeed(Predicate<Random> trial) {
    int applied = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      try {
        applied += trial.test(new Random(seed * 0x9E3779B97F4A7C15L)) ? 1 : 0;
      } catch (AssertionError failure) {
        throw new AssertionError("with seed " + seed + ": " + failure.getMessage(), failure);
      }
    }
    assertThat(applied).as("trials to which the law applied").isGreaterThan(SEEDS / 5);
  }

  private static boolean opensClean(Programs programs, String text, Policy policy) {
    return Editors.open(programs.composition(), text, policy).snapshot().errors().isEmpty();
  }

  @ParameterizedTest
  @MethodSource("dev.langbox.Programs#all")
  void historyMakesNoError(Programs programs) {
    forEachSeed(
        random -> {
          String text = programs.any(random);
          EditOrders.write(
              programs.composition(),
              text,
              random,
              editor -> {
                if (opensClean(programs, editor.snapshot().text(), Policy.standard())) {
                  EditOrders.leave(editor);
                  assertThat(editor.snapshot().errors())
                      .as(Editors.show(editor.snapshot()))
                      .isEmpty();
                }
              });
          return opensClean(programs, text, Policy.standard());
        });
  }

  @ParameterizedTest
  @MethodSource("dev.langbox.Programs#all")
  void textThatTheOuterLanguageAcceptsKeepsNoBox(Programs programs) {
    forEachSeed(
        random -> {
          String statement = programs.pick("statement", random);
          String inner = programs.pick("inner", random);
          String text = programs.pick("frame", random).replace("‸", statement);
          int at = text.indexOf('‸');
          EditorModel<?> editor =
              EditOrders.write(programs.composition(), text.replace("‸", inner), random, any -> {});
          boolean hadBox = !editor.snapshot().boxes().isEmpty();

          // Outer code goes in somewhere in the inner text, whose two ends are then deleted.
          int cut = at + random.nextInt(inner.length() + 1);
          editor.moveCaret(cut);
          editor.type(programs.pick("outer", random));
          int end = editor.caret();
          editor.replace(end, end + at + inner.length() - cut, "");
          editor.moveCaret(cut);
          while (editor.caret() > at) {
            editor.backspace();
          }

          Snapshot<?> now = editor.snapshot();
          assertThat(opensClean(programs, now.text(), Policy.manual())).as(now.text()).isTrue();
          assertThat(now.boxes()).as(Editors.show(now)).isEmpty();
          return hadBox;
        });
  }

  @ParameterizedTest
  @MethodSource("dev.langbox.Programs#all")
  void aSlipInInnerTextIsOneErrorInItsBox(Programs programs) {
    forEachSeed(
        random -> {
          List<String> tokens = new ArrayList<>(List.of(programs.pick("inner", random).split(" ")));
          tokens.remove(tokens.size() / 2 + 1 + random.nextInt(tokens.size() / 2 - 2));
          String slipped = String.join(" ", tokens);
          String frame = programs.around(programs.pick("statement", random), random);
          String text = frame.replace("‸", slipped);
          if (opensClean(programs, text, Policy.standard())
              || errorsInABox(programs, slipped, random) != 1) {
            return false;
          }

          EditorModel<?> editor = EditOrders.write(programs.composition(), text, random, any -> {});
          EditOrders.leave(editor);

          Snapshot<?> now = editor.snapshot();
          int from = frame.indexOf('‸');
          assertThat(now.errors()).as(Editors.show(now)).hasSize(1);
          assertThat(now.boxes())
              .as(Editors.show(now))
              .anyMatch(box -> box.from() <= from && now.errors().get(0).to() <= box.to());
          assertThat(now.errors().get(0).from())
              .as(Editors.show(now))
              .isBetween(from, from + slipped.length());
          return true;
        });
  }

  @ParameterizedTest
  @MethodSource("dev.langbox.Programs#all")
  void aSlipInOuterCodeMakesNoBox(Programs programs) {
    forEachSeed(
        random -> {
          List<String> tokens = new ArrayList<>(List.of(programs.pick("outer", random).split(" ")));
          tokens.remove(random.nextInt(tokens.size()));
          String statement =
              programs.pick("statement", random).replace("‸", String.join(" ", tokens));
          String text = programs.pick("frame", random).replace("‸", statement);
          if (opensClean(programs, text, Policy.standard())) {
            return false;
          }

          EditorModel<?> editor = EditOrders.write(programs.composition(), text, random, any -> {});
          EditOrders.leave(editor);

          assertThat(editor.snapshot().boxes()).as(Editors.show(editor.snapshot())).isEmpty();
          return true;
        });
  }

  @ParameterizedTest
  @MethodSource("dev.langbox.Programs#all")
  void innerTextIsBoxedUpToTheCaretAsItIsTyped(Programs programs) {
    forEachSeed(
        random -> {
          String[] statement = programs.pick("statement", random).split("‸", -1);
          boolean isFreshLine = random.nextBoolean();
          String frame =
              programs.around(isFreshLine ? "‸\n" : statement[0] + "‸" + statement[1], random);
          EditorModel<?> editor =
              EditOrders.write(programs.composition(), frame.replace("‸", ""), random, any -> {});
          editor.moveCaret(frame.indexOf('‸'));
          editor.type(isFreshLine ? statement[0] : "");

          String[] tokens = programs.pick("inner", random).split(" ");
          for (int token = 0; token < tokens.length; token++) {
            int caret = editor.caret();
            if (random.nextInt(5) == 0) {
              EditOrders.leave(editor);
              editor.moveCaret(caret);
            }
            for (char key : ((token == 0 ? "" : " ") + tokens[token]).toCharArray()) {
              editor.type(String.valueOf(key));
              if (token > 3 && key != ' ') {
                assertBoxFollows(editor, caret);
              }
            }
          }
          return true;
        });
  }

  /** The box may stop short of the caret only where that leaves the whole text valid. */
  private static void assertBoxFollows(EditorModel<?> editor, int typedBefore) {
    Snapshot<?> now = editor.snapshot();
    int leastEnd = now.errors().isEmpty() ? 0 : editor.caret();
    assertThat(now.boxes())
        .as("at %d of %s", editor.caret(), Editors.show(now))
        .filteredOn(
            box -> box.from() < typedBefore && now.lineOf(box.from()) == now.lineOf(typedBefore))
        .singleElement()
        .matches(box -> leastEnd <= box.to() && box.to() <= editor.caret(), "ends at the caret");
  }

  /**
   * Counts the errors of inner text that is boxed by hand. Recovery decides that, and no policy.
   */
  private static int errorsInABox(Programs programs, String inner, Random random) {
    String text = programs.pick("frame", random).replace("‸", programs.pick("statement", random));
    String sound = text.replace("‸", programs.pick("inner", random));
    String language =
        Editors.open(programs.composition(), sound, Policy.standard())
            .snapshot()
            .boxes()
            .get(0)
            .language();
    EditorModel<?> editor =
        Editors.open(programs.composition(), text.replace("‸", inner), Policy.manual());
    editor.insertBox(text.indexOf('‸'), text.indexOf('‸') + inner.length(), language);
    return editor.snapshot().errors().size();
  }
}
