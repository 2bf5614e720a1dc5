package dev.langbox.spi;

import dev.langbox.view.LoadedComposition;
import dev.langbox.view.LoadedLanguage;
import java.util.ArrayList;
import java.util.List;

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
              (LoadedLanguage) inner, innerRule, (LoadedLanguage) host, hostRule, List.of(), true));
      return this;
    }

    /** Names the only tokens that may start an automatic box of the latest embedding. */
    public Builder startingWith(String... tokens) {
      return hint(tokens, false);
    }

    /** Names tokens that may not start an automatic box of the latest embedding. */
    public Builder notStartingWith(String... tokens) {
      return hint(tokens, true);
    }

    private Builder hint(String[] tokens, boolean excludes) {
      LoadedComposition.Embed last = embeds.remove(embeds.size() - 1);
      embeds.add(
          new LoadedComposition.Embed(
              last.inner(),
              last.innerRule(),
              last.host(),
              last.hostRule(),
              List.of(tokens),
              excludes));
      return this;
    }

    /** Returns the composition. It reads no tables until it is used. */
    public Composition build() {
      return new LoadedComposition(outer, List.copyOf(embeds));
    }
  }
}
