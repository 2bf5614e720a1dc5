package dev.langbox;

/**
 * A node with no children, unless it is a string with a box in it: then it has just the content.
 */
public interface Token extends Node {}
