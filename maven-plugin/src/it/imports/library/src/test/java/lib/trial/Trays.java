package lib.trial;

/** Compiles only if the tests see their own generated code. */
final class Trays {
  private Trays() {}

  static Tray.Load empty() {
    return TrialEditor.open("[empty]").snapshot().root();
  }
}
