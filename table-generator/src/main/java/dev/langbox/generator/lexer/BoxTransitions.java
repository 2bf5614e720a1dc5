package dev.langbox.generator.lexer;

import dev.langbox.dsl.model.Mode;
import dev.langbox.table.ModeAction;
import dev.langbox.table.Symbol;
import dev.langbox.table.Tables;
import java.util.List;

/** Works out what each box terminal does to the lexer's modes. */
public final class BoxTransitions {
  private BoxTransitions() {}

  /** Fills in the box terminals' mode actions, in tables that are complete but for those. */
  public static void addTo(Tables tables, List<Mode> modes) {
    for (int terminal = 0; terminal < tables.terminalCount(); terminal++) {
      Symbol point = tables.symbols()[terminal];
      for (int mode = 0; mode < modes.size() && point.role() == Symbol.Role.BOX; mode++) {
        if (modes.get(mode).name().equals(Mode.insideOf(point.name()))) {
          tables.lexer().modeActions()[mode * tables.terminalCount() + terminal] = ModeAction.FILL;
        }
      }
    }
  }
}
