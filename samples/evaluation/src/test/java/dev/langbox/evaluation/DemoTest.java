package dev.langbox.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DemoTest {
  /** What an error says, and just where it stands, is recovery's business. */
  @Test
  void showsABoxFollowingTheCaret() {
    assertThat(Demo.transcript().replaceAll("(?m)^( +\\|) +!+ .*$", "$1 error"))
        .isEqualTo(
            """
            SQL typed into a Java method. ^ marks a box, and ! an error.

            A box forms before the statement is finished. Type "r = SELECT name, age":
                3 |     r = SELECT name, age
                  |         ^^^^^^^^^^^^^^^^ Sql box
                  | error

            It follows the caret. Type " FROM people":
                3 |     r = SELECT name, age FROM people
                  |         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^ Sql box
                  | error

            A slip is one error, inside the box. Type " WHRE age > 1;":
                3 |     r = SELECT name, age FROM people WHRE age > 1;
                  |         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ Sql box
                  | error

            Go back and mend it. Type "E":
                3 |     r = SELECT name, age FROM people WHERE age > 1;
                  |         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ Sql box
            No errors.
            """);
  }

  @Test
  void marksTheSlipInsideTheBox() {
    List<String> lines =
        Demo.transcript().lines().dropWhile(line -> !line.contains("people WHRE")).toList();
    assertThat(lines.get(2).indexOf('!'))
        .isBetween(lines.get(0).indexOf("WHRE"), lines.get(1).lastIndexOf('^'));
  }
}
