package dev.langbox.dsl.model;

import dev.langbox.dsl.Place;
import java.util.List;
import java.util.Optional;

/**
 * {@code embed innerGrammar.innerRule at hostGrammar.hostRule}.
 *
 * @param hostRule the composition point: a rule or, if there is a {@code quoting}, a token
 * @param quoting how the content is read, if the point is a token
 * @param hint {@link TokenType#name() token names} of the inner grammar; empty if there is no hint
 * @param hintExcludes whether the hint lists the tokens that may not start an automatic box, rather
 *     than the only ones that may; true if there is no hint
 * @param eager names of the inner tokens that start a box even where the host has no error; the
 *     hint allows them all
 */
public record Embed(
    String innerGrammar,
    String innerRule,
    String hostGrammar,
    String hostRule,
    Optional<Quoting> quoting,
    List<String> hint,
    boolean hintExcludes,
    List<String> eager,
    Place place) {}
