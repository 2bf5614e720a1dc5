package dev.langbox.spi;

import dev.langbox.view.LoadedComposition;
import dev.langbox.view.LoadedLanguage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** An outer language, and the places where one language may stand inside another. */
public interface Composition {
  /** Starts a composition. */
  static Builder outer(Language language) {
    return new Builder(language);
  }

  /** Mirrors the body of a {@code composition} declaration. */
  final class Builder {
    private final LoadedLanguage outer;
    private final List<LoadedComposition.Embed> embeds = new ArrayList<>();

    private Builder(Language outer) {
      this.outer = (LoadedLanguage) outer;
    }

    /** Lets a rule of the host hold a box with a rule of the inner language. */
    public Builder embed(Language inner, String innerRule, Language host, String hostRule) {
      embeds.add(
          new LoadedComposition.Embed(
              (LoadedLanguage) inner,
              innerRule,
              (LoadedLanguage) host,
              hostRule,
              List.of(),
              true,
              List.of()));
      return this;
    }

    /** Names the only tokens that may start an automatic box of the latest embedding. */
    public Builder startingWith(String... tokens) {
      return amend(last -> last.withHint(List.of(tokens), false));
    }

    /** Names tokens that may not start an automatic box of the latest embedding. */
    public Builder notStartingWith(String... tokens) {
      return amend(last -> last.withHint(List.of(tokens), true));
    }

    /** Names tokens that start a box of the latest embedding even where its host has no error. */
    public Builder eagerlyWith(String... tokens) {
      return amend(last -> last.withEager(List.of(tokens)));
    }

    private Builder amend(UnaryOperator<LoadedComposition.Embed> change) {
      if (embeds.isEmpty()) {
        throw new IllegalStateException("start tokens belong to an embedding; call embed first");
      }
      embeds.add(change.apply(embeds.remove(embeds.size() - 1)));
      return this;
    }

    /** Returns the composition. It reads no tables until it is used. */
    public Composition build() {
      return new LoadedComposition(outer, List.copyOf(embeds));
    }
  }
}
