package dev.langbox;

/** A language box, as a node of the outer tree. */
public interface BoxNode extends Node {
  /** Returns the root of the inner tree, which has the inner grammar's types. */
  Node content();

  /** Returns the name of the inner grammar. */
  String language();
}
