package dev.langbox.generator.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.dsl.ComposeException;
import dev.langbox.table.ModeAction;
import dev.langbox.table.Tables;
import org.junit.jupiter.api.Test;

/** A box does to the lexer's modes what a text of its rule does. */
class BoxTransitionsTest {
  private static final int MAIN = 0;
  private static final int OTHER = 1;

  private static int action(int mode, String declarations) throws ComposeException {
    Tables tables = Grammars.tables("S = \"s\" V;" + declarations, "V");
    return tables.lexer().modeActions()[(mode + 1) * tables.terminalCount() - 1];
  }

  @Test
  void theCommonestChangeCountsEvenIfTheShortestTextHasAnother() throws ComposeException {
    String grammar =
        """
        on "a", ")" switch Other;
        mode Other includes Main {}
        V = | Bare -> "y" | Call -> "f" "(" ")" | W;
        W = "-" "a";
        """;
    assertThat(action(MAIN, grammar)).isEqualTo(ModeAction.of(ModeAction.SWITCH, OTHER));
    assertThat(action(OTHER, grammar)).isEqualTo(ModeAction.NONE);
  }

  @Test
  void aTextThatLeavesTheModeItEntersChangesNothing() throws ComposeException {
    String grammar = "on \"(\" push Other; mode Other { on \")\" pop; } V = \"(\" \")\";";
    assertThat(action(MAIN, grammar)).isEqualTo(ModeAction.NONE);
  }

  @Test
  void aBoxMayPushOrPop() throws ComposeException {
    String grammar = "on \"v\" push Other; mode Other { on \"v\" pop; } V = \"v\";";
    assertThat(action(MAIN, grammar)).isEqualTo(ModeAction.of(ModeAction.PUSH, OTHER));
    assertThat(action(OTHER, grammar)).isEqualTo(ModeAction.POP);
  }
}
