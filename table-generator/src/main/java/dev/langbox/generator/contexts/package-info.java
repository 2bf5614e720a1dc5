/**
 * Works out which tokens the lexer tries in each state of the parser, for {@code contextual
 * tokens}.
 *
 * <p>It need not try exactly those that the state can take. It is enough to leave out the others
 * that would hide one of them, so that a few contexts serve thousands of states, and a token that
 * does not fit is still lexed as itself.
 */
@NullMarked
package dev.langbox.generator.contexts;

import org.jspecify.annotations.NullMarked;
