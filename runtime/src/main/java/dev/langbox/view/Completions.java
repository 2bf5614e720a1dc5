package dev.langbox.view;

import dev.langbox.Highlight;
import dev.langbox.boxes.Prefix;
import dev.langbox.document.Document;
import dev.langbox.document.QuotedToken;
import dev.langbox.document.Site;
import dev.langbox.table.Embedding;
import dev.langbox.table.Grammar;
import dev.langbox.table.QuotedEmbedding;
import dev.langbox.table.Symbol;
import dev.langbox.table.Tables;
import dev.langbox.text.Rope;
import dev.langbox.text.TextReader;
import dev.langbox.tree.BoxList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says which tokens and languages could start at an offset of a document. */
final class Completions {
  private static final Pattern QUOTED_WORD = Pattern.compile("\"(\\p{L}[\\p{L}\\p{N}_]*)\"");

  private final Document document;
  private final Languages languages;
  private final int offset;

  Completions(Document document, Languages languages, int offset) {
    Bounds.checkOffset(offset, document.text());
    this.document = document;
    this.languages = languages;
    this.offset = offset;
  }

  List<String> tokens() {
    BoxList.Placed quoted = document.quotedAt(offset);
    Document read = quoted == null ? document : Origin.contentOf(quoted);
    int at = quoted == null ? offset : Origin.of(quoted).unmap(offset);
    Set<String> tokens = new LinkedHashSet<>();
    for (Site site = read.siteFor(at, at);
        site != null;
        site = boxJustBefore(at, site, read.text())) {
      names(site.layer().grammar(), Prefix.fittingAt(Math.min(at, site.to()), site, read.text()))
          .forEach(tokens::add);
    }
    return List.copyOf(tokens);
  }

  /** Returns the box that would grow over text typed at an offset, if any. */
  private static @Nullable Site boxJustBefore(int offset, Site host, Rope text) {
    int end = new TextReader(text).backOverWhitespace(host.from(), offset);
    return end > host.from() ? host.boxHolding(end - 1, end) : null;
  }

  List<String> startTokens(String language) {
    return embeddings()
        .filter(embedding -> embedding.language().equals(language))
        .flatMap(
            embedding ->
                names(
                    embedding.inner().grammar(),
                    terminal ->
                        embedding.startTokens().get(terminal)
                            && embedding.inner().canStartWith(terminal)))
        .distinct()
        .toList();
  }

  List<String> keywords() {
    if (isInProse()) {
      return List.of();
    }
    Stream<String> inner = languages().stream().flatMap(language -> startTokens(language).stream());
    return Stream.concat(tokens().stream(), inner)
        .map(QUOTED_WORD::matcher)
        .filter(Matcher::matches)
        .map(word -> word.group(1))
        .distinct()
        .toList();
  }

  /** Whether the offset is inside a comment or string, or where a line comment would go on. */
  private boolean isInProse() {
    boolean endsLine = offset == document.text().lineEnd(document.text().lineOf(offset));
    for (Highlight before : Highlighter.highlights(document, Math.max(0, offset - 1), offset)) {
      boolean isInside = offset < before.to();
      if (before.style().equals("comment")
          ? isInside || endsLine
          : isInside && before.style().equals("string")) {
        return true;
      }
    }
    return false;
  }

  List<String> languages() {
    return embeddings().map(Embedding::language).distinct().toList();
  }

  private Stream<Embedding> embeddings() {
    QuotedToken token = QuotedToken.holding(document, offset, offset, languages.quoted());
    if (token != null) {
      return token.embeddings().stream().map(QuotedEmbedding::embedding);
    }
    Site site = document.siteFor(offset, offset);
    IntPredicate fits = Prefix.fittingAt(offset, site, document.text());
    return languages.hostedBy(site).stream().filter(embedding -> fits.test(embedding.terminal()));
  }

  private static Stream<String> names(Grammar grammar, IntPredicate terminals) {
    return IntStream.range(Tables.INVALID + 1, grammar.tables().terminalCount())
        .filter(terminal -> grammar.role(terminal) != Symbol.Role.BOX && terminals.test(terminal))
        .mapToObj(terminal -> grammar.symbol(terminal).name());
  }
}
