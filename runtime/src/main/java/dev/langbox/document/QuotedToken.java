package dev.langbox.document;

import dev.langbox.parse.Input;
import dev.langbox.parse.Parser;
import dev.langbox.parse.Workbench;
import dev.langbox.table.Embedding;
import dev.langbox.table.Grammar;
import dev.langbox.table.Production;
import dev.langbox.table.QuotedEmbedding;
import dev.langbox.table.Quoting;
import dev.langbox.table.Symbol;
import dev.langbox.text.Edit;
import dev.langbox.text.Edits;
import dev.langbox.text.Rope;
import dev.langbox.tree.BoxList;
import dev.langbox.tree.Branch;
import dev.langbox.tree.Cursor;
import dev.langbox.tree.Decoded;
import dev.langbox.tree.LanguageBox;
import dev.langbox.tree.Layer;
import dev.langbox.tree.Leaf;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A token whose content could be a box.
 *
 * @param embeddings the languages that it may hold; never empty
 * @param isLeftOperand whether an operator follows it, so that it may be a piece of a longer text
 */
public record QuotedToken(
    int from, int to, List<QuotedEmbedding> embeddings, boolean isLeftOperand) {
  /** Returns those that overlap or touch a range, or come just before it, in every layer. */
  public static List<QuotedToken> near(
      Document document, int from, int to, List<QuotedEmbedding> embeddings) {
    List<QuotedToken> found = new ArrayList<>();
    Deque<Site> layers = new ArrayDeque<>(List.of(document.outer()));
    while (!layers.isEmpty()) {
      Site site = layers.pop();
      site.boxesTouching(from, to).forEach(layers::push);
      Cursor cursor = new Cursor(site.layer().root(), site.from());
      int first =
          cursor.seek(Math.min(from, site.to() - 1)) == null
              ? site.from()
              : Math.max(site.from(), cursor.start() - 1);
      for (int offset = first; offset <= to && cursor.seek(offset) != null; offset = cursor.end()) {
        QuotedToken token = at(cursor, site.layer().grammar(), document.text(), embeddings);
        if (token != null) {
          found.add(token);
        }
      }
    }
    return found;
  }

  /** Returns the one whose content holds a range, if any. */
  public static @Nullable QuotedToken holding(
      Document document, int from, int to, List<QuotedEmbedding> embeddings) {
    for (QuotedToken token :
        embeddings.isEmpty() ? List.<QuotedToken>of() : near(document, from, from, embeddings)) {
      if (token.contentFrom() <= from && to <= token.contentTo()) {
        return token;
      }
    }
    return null;
  }

  private static @Nullable QuotedToken at(
      Cursor cursor, Grammar grammar, Rope text, List<QuotedEmbedding> embeddings) {
    Leaf leaf = (Leaf) cursor.tree();
    int from = cursor.start() + leaf.lead();
    List<QuotedEmbedding> held = new ArrayList<>();
    for (QuotedEmbedding quoted : embeddings) {
      if (quoted.embedding().host() == grammar
          && quoted.embedding().terminal() == leaf.symbol()
          && !leaf.isMissing()
          && isQuoted(text.substring(from, cursor.end()), quoted.quoting())) {
        held.add(quoted);
      }
    }
    return held.isEmpty()
        ? null
        : new QuotedToken(from, cursor.end(), held, isLeftOperand(cursor, grammar));
  }

  private static boolean isQuoted(String token, Quoting quoting) {
    return token.length() >= quoting.open().length() + quoting.close().length()
        && token.startsWith(quoting.open())
        && token.endsWith(quoting.close());
  }

  /** Looks at the smallest node that goes on after the token: is it {@code A = A operator B}? */
  private static boolean isLeftOperand(Cursor cursor, Grammar grammar) {
    int level = cursor.depth() - 1;
    while (level > 0 && cursor.start(level) + cursor.tree(level).length() == cursor.end()) {
      level--;
    }
    Production production = grammar.production(((Branch) cursor.tree(level)).production());
    int[] symbols = production.symbols();
    return production.shape() == Production.Shape.NODE
        && cursor.index(level + 1) == 0
        && symbols[0] == production.nonterminal()
        && grammar.role(symbols[symbols.length - 1]) == Symbol.Role.RULE;
  }

  /** Returns where the token that holds a box starts, which is where a refusal of it is kept. */
  public static int startOf(BoxList.Placed box) {
    return box.from() - quoteLength(box.box());
  }

  /** Returns the length of the quote that opens the string round a box. */
  public static int quoteLength(LanguageBox box) {
    return Objects.requireNonNull(box.decoded()).quoting().open().length();
  }

  public Quoting quoting() {
    return embeddings.get(0).quoting();
  }

  public int contentFrom() {
    return from + quoting().open().length();
  }

  public int contentTo() {
    return to - quoting().close().length();
  }

  public Decoded decode(Rope text) {
    return Decoded.of(text.substring(contentFrom(), contentTo()), quoting());
  }

  /** Returns the best of a language's embeddings for the content, or null if it may hold none. */
  public @Nullable LanguageBox boxOf(String language, Rope text, Workbench work) {
    Decoded decoded = decode(text);
    return embeddings.stream()
        .map(QuotedEmbedding::embedding)
        .filter(embedding -> embedding.language().equals(language))
        .map(embedding -> box(embedding, decoded, LanguageBox.State.PINNED, work))
        .min(Comparator.comparingInt(box -> box.content().errors()))
        .orElse(null);
  }

  /** Parses decoded content. */
  public static LanguageBox box(
      Embedding embedding, Decoded decoded, LanguageBox.State state, Workbench work) {
    return new LanguageBox(
        embedding,
        Parser.parse(embedding.inner(), input(embedding, decoded, work)).layer(),
        state,
        0,
        decoded);
  }

  /** Returns a box with other content, parsing only what differs. */
  public static LanguageBox rebox(LanguageBox old, Decoded decoded, Workbench work) {
    Edit edit =
        Edit.between(
            Objects.requireNonNull(old.decoded()).text().toString(), decoded.text().toString());
    Layer content =
        Parser.reparse(old.content(), Edits.of(edit), input(old.embedding(), decoded, work))
            .layer();
    return new LanguageBox(old.embedding(), content, old.state(), 0, decoded);
  }

  /** Returns decoded content as the input of an inner language. */
  public static Input input(Embedding embedding, Decoded decoded, Workbench work) {
    return new Input(
        embedding.inner().grammar(),
        decoded.text(),
        0,
        decoded.text().length(),
        BoxList.EMPTY,
        work);
  }
}
