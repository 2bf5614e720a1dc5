package dev.langbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs scenarios.txt, whose head explains the commands. */
class TypingScenarioTest {
  private static final Map<String, Policy> POLICIES =
      Map.of(
          "paper",
          Policy.paper(),
          "standard",
          Policy.standard(),
          "limited",
          Policy.paper().withOldTokenLimit(),
          "manual",
          Policy.manual(),
          "tree",
          Policy.paper(Heuristic.PARSE_TREE),
          "stack",
          Policy.paper(Heuristic.STACK),
          "line",
          Policy.paper(Heuristic.LINE));

  @TestFactory
  Stream<DynamicTest> scenarios() {
    return Script.read("scenarios.txt").stream()
        .flatMap(
            script -> {
              List<String> lines = script.body().lines().filter(line -> !line.isBlank()).toList();
              List<String> head = List.of(lines.get(0).split(" "));
              return head.stream()
                  .skip(1)
                  .map(
                      policy ->
                          DynamicTest.dynamicTest(
                              script.name() + ", " + policy,
                              () ->
                                  run(
                                      script.name() + ", " + policy,
                                      head.get(0),
                                      POLICIES.get(policy),
                                      lines.subList(1, lines.size()))));
            });
  }

  private static void run(String name, String composition, Policy policy, List<String> lines) {
    String start = argument(lines.get(0));
    String text =
        lines.get(0).startsWith("method")
            ? "class A {\n  void m() {\n    " + start + "\n  }\n}\n"
            : start;
    EditorModel<?> editor = Editors.openAtCaret(composition, text, policy);
    for (String line : lines.subList(1, lines.size())) {
      Snapshot<?> now = editor.snapshot();
      String argument = argument(line);
      String state =
          name + ": " + line + "\n" + Editors.show(now) + "\n" + now.errors() + now.choices();
      switch (line.split(" ", -1)[0]) {
        case "shows" -> {
          assertThat(Editors.show(now)).as(state).contains(argument);
          assertThat(Editors.show(now).split("⟦", -1))
              .as(state)
              .hasSameSizeAs(argument.split("⟦", -1));
        }
        case "never" ->
            editor.addListener(
                change ->
                    assertThat(Editors.show(change.after())).as(name).doesNotContain(argument));
        case "error" -> assertThat(now.errors()).as(state).isNotEmpty();
        case "errors" ->
            assertThat(
                    now.errors().stream()
                        .map(SyntaxError::message)
                        .collect(Collectors.joining(" | ")))
                .as(state)
                .isEqualTo(argument);
        case "valid" -> assertThat(now.errors()).as(state).isEmpty();
        case "choices" ->
            assertThat(
                    now.choices().stream()
                        .map(choice -> now.text(choice.from(), choice.to()))
                        .collect(Collectors.joining(" | ")))
                .as(state)
                .isEqualTo(argument);
        default -> act(editor, line.split(" ", -1)[0], argument);
      }
    }
  }

  private static void act(EditorModel<?> editor, String command, String argument) {
    Snapshot<?> now = editor.snapshot();
    int at = now.text().indexOf(argument.replace("‸", ""));
    switch (command) {
      case "type" -> editor.type(argument);
      case "repeat" -> editor.type(argument.repeat(100));
      case "paste" -> editor.replace(editor.caret(), editor.caret(), argument);
      case "delete" -> editor.replace(at, at + argument.length(), "");
      case "caret" -> editor.moveCaret(at < 0 ? at : at + argument.indexOf('‸'));
      case "backspace" -> editor.backspace();
      case "undo" -> editor.undo();
      case "redo" -> editor.redo();
      case "apply" -> editor.apply(now.choices().get(Integer.parseInt(argument)));
      case "insert" -> editor.insertBox(editor.caret(), editor.caret(), argument);
      case "remove" -> editor.removeBox(now.boxes().get(0));
      case "resize" -> editor.resizeBox(now.boxes().get(0), at, at + argument.length());
      case "language" -> editor.changeLanguage(now.boxes().get(0), argument);
      case "commit" -> editor.commitBox(now.boxes().get(0));
      case "uncommit" -> editor.uncommitBox(now.boxes().get(0));
      case "enter" -> editor.enterBox(now.boxes().get(0));
      case "leave" -> editor.leaveBox();
      default -> throw new IllegalArgumentException(command);
    }
  }

  private static String argument(String line) {
    int open = line.indexOf('`');
    return open < 0 ? "" : line.substring(open + 1, line.lastIndexOf('`')).replace("\\n", "\n");
  }
}
