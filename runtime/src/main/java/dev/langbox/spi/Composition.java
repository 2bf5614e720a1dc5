package dev.langbox.spi;

import dev.langbox.table.Quoting;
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
              List.of(),
              null));
      return this;
    }

    /** Says that the latest embedding's host rule is a token, whose content holds the box. */
    public Builder quotedBetween(String open, String close) {
      return amend(last -> last.withQuoting(new Quoting(open, close, List.of())));
    }

    /** Gives the latest embedding's token an escape with a fixed meaning, which may be empty. */
    public Builder escape(String text, String meaning) {
      return addEscape(new Quoting.Escape(text, meaning, 0, 0, 0, 0));
    }

    /** Gives the latest embedding's token an escape whose digits spell a code point. */
    public Builder numericEscape(
        String prefix, int radix, int minDigits, int maxDigits, int maxValue) {
      return addEscape(new Quoting.Escape(prefix, "", radix, minDigits, maxDigits, maxValue));
    }

    private Builder addEscape(Quoting.Escape escape) {
      return amend(
          last -> {
            Quoting quoting = last.quoting();
            if (quoting == null) {
              throw new IllegalStateException(
                  "escapes belong to a token; call quotedBetween first");
            }
            List<Quoting.Escape> escapes = new ArrayList<>(quoting.escapes());
            escapes.add(escape);
            return last.withQuoting(
                new Quoting(quoting.open(), quoting.close(), List.copyOf(escapes)));
          });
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
        throw new IllegalStateException("this clause belongs to an embedding; call embed first");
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
