package dev.langbox.generator.lr;

import java.util.BitSet;

/** Says how the terminals that a state can take decide what the lexer gives it. */
public interface TokenChoice {
  /** That of a lexer which does not depend on the parser. */
  TokenChoice NONE =
      new TokenChoice() {
        @Override
        public BitSet decisive(State state) {
          return new BitSet(0);
        }

        @Override
        public boolean isKept(BitSet own, BitSet shared) {
          return true;
        }
      };

  /** Returns the terminals whose absence from a state could change how its next token is lexed. */
  BitSet decisive(State state);

  /**
   * Whether text that starts with one of some terminals is lexed alike for a larger set of them.
   */
  boolean isKept(BitSet own, BitSet shared);
}
