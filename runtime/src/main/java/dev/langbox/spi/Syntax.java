package dev.langbox.spi;

/** A place in a tree. The runtime makes these, and generated nodes only pass them on. */
public interface Syntax {}
