package dev.langbox.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FigureOneTest {
  /** What the errors say is recovery's business; the figure shows only that there are some. */
  @Test
  void showsTheStatesOfThePapersFigure() {
    assertThat(FigureOne.replay().replaceAll("(    error at 3:\\d+: .+\n)+", "    errors\n"))
        .isEqualTo(
            """
            (a) type "Row result = SELECT min(age)"
                Row result = SELECT min(age)
                errors

            (b) type ","
                Row result = SELECT min(age),
                             ^^^^^^^^^^^^^^^ Sql box
                errors

            (c) type " max(age) FROM students"
                Row result = SELECT min(age), max(age) FROM students
                             ^^^^^^^^^^^^^^^ Sql box
                errors

            (d) type ";"
                Row result = SELECT min(age), max(age) FROM students;
                             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ Sql box
                no errors

            (e) type "\\n    return result.get(0) == result.get(1);"
                Row result = SELECT min(age), max(age) FROM students;
                             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ Sql box
                return result.get(0) == result.get(1);
                no errors

            """);
  }
}
