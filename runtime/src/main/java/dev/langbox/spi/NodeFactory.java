package dev.langbox.spi;

import dev.langbox.Node;

/** Makes a grammar's typed nodes. */
public interface NodeFactory {
  /** Returns a node of the class that has an index among the grammar's kinds. */
  Node create(int kind, Syntax syntax);
}
