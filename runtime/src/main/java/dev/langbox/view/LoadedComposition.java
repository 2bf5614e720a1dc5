package dev.langbox.view;

import dev.langbox.spi.Composition;
import dev.langbox.spi.NodeFactory;
import dev.langbox.table.Embedding;
import dev.langbox.table.Goal;
import dev.langbox.table.Grammar;
import dev.langbox.table.QuotedEmbedding;
import dev.langbox.table.Quoting;
import dev.langbox.table.Symbol;
import dev.langbox.table.Tables;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Resolves a composition's names against its tables once, on first use. */
public final class LoadedComposition implements Composition {
  private final LoadedLanguage outer;
  private final List<Embed> embeds;
  private @Nullable Languages languages;

  /**
   * One {@code embed} line. With no hint, nothing is excluded. With a quoting, the host rule is a
   * token.
   */
  public record Embed(
      LoadedLanguage inner,
      String innerRule,
      LoadedLanguage host,
      String hostRule,
      List<String> hint,
      boolean hintExcludes,
      List<String> eager,
      @Nullable Quoting quoting) {
    public Embed withHint(List<String> tokens, boolean excludes) {
      return new Embed(inner, innerRule, host, hostRule, tokens, excludes, eager, quoting);
    }

    public Embed withEager(List<String> tokens) {
      return new Embed(inner, innerRule, host, hostRule, hint, hintExcludes, tokens, quoting);
    }

    public Embed withQuoting(Quoting changed) {
      return new Embed(inner, innerRule, host, hostRule, hint, hintExcludes, eager, changed);
    }
  }

  public LoadedComposition(LoadedLanguage outer, List<Embed> embeds) {
    this.outer = outer;
    this.embeds = embeds;
  }

  public synchronized Languages languages() {
    if (languages == null) {
      Map<Grammar, NodeFactory> factories = new HashMap<>(Map.of(outer.grammar(), outer.nodes()));
      List<Embedding> embeddings = new ArrayList<>();
      List<QuotedEmbedding> quoted = new ArrayList<>();
      for (Embed embed : embeds) {
        factories.put(embed.inner.grammar(), embed.inner.nodes());
        Embedding embedding =
            new Embedding(
                embed.host.grammar(),
                hostTerminal(embed),
                embed.inner.goal(embed.innerRule, true),
                terminals(embed, name -> embed.hint.contains(name) != embed.hintExcludes),
                terminals(embed, embed.eager::contains));
        if (embed.quoting == null) {
          embeddings.add(embedding);
        } else {
          quoted.add(new QuotedEmbedding(embedding, embed.quoting));
        }
      }
      Goal goal = new Goal(outer.grammar(), outer.grammar().tables().entries().get(0), false);
      languages =
          new Languages(goal, List.copyOf(embeddings), List.copyOf(quoted), Map.copyOf(factories));
    }
    return languages;
  }

  private static int hostTerminal(Embed embed) {
    Symbol.Role role = embed.quoting == null ? Symbol.Role.BOX : Symbol.Role.TOKEN;
    Grammar host = embed.host.grammar();
    for (int terminal = 0; terminal < host.tables().terminalCount(); terminal++) {
      if (host.role(terminal) == role && host.symbol(terminal).name().equals(embed.hostRule)) {
        return terminal;
      }
    }
    throw new IllegalStateException(
        host.name()
            + "."
            + embed.hostRule
            + " is no composition point in its tables; generate them again");
  }

  private static BitSet terminals(Embed embed, Predicate<String> byName) {
    Grammar inner = embed.inner.grammar();
    BitSet chosen = new BitSet();
    for (int terminal = Tables.INVALID + 1; terminal < inner.tables().terminalCount(); terminal++) {
      chosen.set(terminal, byName.test(inner.symbol(terminal).name()));
    }
    return chosen;
  }
}
