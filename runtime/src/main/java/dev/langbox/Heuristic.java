package dev.langbox;

/** Where to look for the start of a box, given a syntax error. */
public enum Heuristic {
  /** At the start of each node round the error, in the tree before the edit. */
  PARSE_TREE,
  /** At each point of the parser's stack. */
  STACK,
  /** At each token of the error's line, up to the error. */
  LINE
}
