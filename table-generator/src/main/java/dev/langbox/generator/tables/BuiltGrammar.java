package dev.langbox.generator.tables;

import dev.langbox.generator.conflicts.Conflicts;
import dev.langbox.generator.lexer.Ties;
import dev.langbox.generator.lr.Lr0Automaton;
import dev.langbox.table.Tables;

/** A grammar's tables, with what was learnt while building them. */
public record BuiltGrammar(Tables tables, Lr0Automaton automaton, Conflicts conflicts, Ties ties) {}
