/**
 * Builds an automaton that parses exactly as the canonical LR(1) one does, at about LALR size.
 *
 * <p>The aim is that of IELR(1), reached in four steps: build the LALR automaton; find the
 * lookaheads that can change how a contested cell is settled; split states by those lookaheads
 * alone; and merge again wherever that changes no cell. How a cell is settled is left to an {@link
 * dev.langbox.generator.lr.Arbiter}.
 */
@NullMarked
package dev.langbox.generator.lr;

import org.jspecify.annotations.NullMarked;
