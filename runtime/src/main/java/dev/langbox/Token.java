package dev.langbox;

/**
 * A node with no children, unless it is a string with a box in it: then it has just the content.
 * The content of a concatenation is the child of its first token, and goes on past that.
 */
public interface Token extends Node {}
