package dev.langbox;

/** A node with no children. */
public interface Token extends Node {}
