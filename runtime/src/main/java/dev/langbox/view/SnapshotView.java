package dev.langbox.view;

import dev.langbox.Box;
import dev.langbox.Choice;
import dev.langbox.Highlight;
import dev.langbox.Node;
import dev.langbox.Snapshot;
import dev.langbox.SyntaxError;
import dev.langbox.boxes.History;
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
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A document as a {@link Snapshot}. Making one costs nothing. */
public final class SnapshotView<R extends Node> implements Snapshot<R> {
  private final Document document;
  private final History history;
  private final Languages languages;
  private final Class<R> rootType;
  private volatile @Nullable String wholeText;
  private volatile @Nullable List<Box> boxes;
  private volatile @Nullable List<SyntaxError> errors;

  public SnapshotView(Document document, History history, Languages languages, Class<R> rootType) {
    this.document = document;
    this.history = history;
    this.languages = languages;
    this.rootType = rootType;
  }

  public Document document() {
    return document;
  }

  public Languages languages() {
    return languages;
  }

  public History history() {
    return history;
  }

  /** Whether opening the text alone could give anything else than this. */
  public boolean needsRecord() {
    return document.root().boxes().size()
                + document.root().errors()
                + history.refusals().size()
                + languages.quoted().size()
            > 0
        || languages.embeddings().stream()
            .anyMatch(embedding -> !embedding.eagerTokens().isEmpty());
  }

  @Override
  public List<SyntaxError> problems() {
    return Problems.of(this, history.ties());
  }

  @Override
  public String text() {
    String text = wholeText;
    if (text == null) {
      text = document.text().toString();
      wholeText = text;
    }
    return text;
  }

  @Override
  public String text(int from, int to) {
    Bounds.checkRange(from, to, document.text());
    return document.text().substring(from, to);
  }

  @Override
  public int length() {
    return document.text().length();
  }

  private Position.Scope outer() {
    return new Position.Scope(document, document.outer(), languages, Origin.DOCUMENT);
  }

  @Override
  public R root() {
    return rootType.cast(Position.rootOf(outer(), null).node());
  }

  @Override
  public List<Box> boxes() {
    List<Box> list = boxes;
    if (list == null) {
      list = PlacedBox.listIn(outer());
      boxes = list;
    }
    return list;
  }

  @Override
  public List<SyntaxError> errors() {
    List<SyntaxError> list = errors;
    if (list == null) {
      list = new ErrorList(document, Origin.DOCUMENT);
      errors = list;
    }
    return list;
  }

  @Override
  public List<SyntaxError> errors(int from, int to) {
    Bounds.checkRange(from, to, document.text());
    return ErrorList.in(document, from, to);
  }

  @Override
  public List<Choice> choices() {
    return history.offers().stream()
        .<Choice>map(candidate -> new OfferedChoice(candidate, document.text()))
        .toList();
  }

  @Override
  public List<Highlight> highlights(int from, int to) {
    Bounds.checkRange(from, to, document.text());
    return Highlighter.highlights(document, from, to);
  }

  @Override
  public List<String> tokensAt(int offset) {
    Bounds.checkOffset(offset, document.text());
    BoxList.Placed quoted = document.quotedAt(offset);
    Document read = quoted == null ? document : Origin.contentOf(quoted);
    int at = quoted == null ? offset : Origin.of(quoted).unmap(offset);
    Site site = read.siteFor(at, at);
    Stream<String> tokens = Stream.empty();
    for (Site layer = site; layer != null; layer = boxJustBefore(at, layer, read.text())) {
      tokens =
          Stream.concat(
              tokens,
              names(
                  layer.layer().grammar(),
                  Prefix.fittingAt(Math.min(at, layer.to()), layer, read.text())));
    }
    return tokens.distinct().toList();
  }

  /** Returns the box that would grow over text typed at an offset, if any. */
  private static @Nullable Site boxJustBefore(int offset, Site host, Rope text) {
    TextReader reader = new TextReader(text);
    int end = offset;
    while (end > host.from() && Character.isWhitespace(reader.charAt(end - 1))) {
      end--;
    }
    return end > host.from() ? host.boxHolding(end - 1, end) : null;
  }

  @Override
  public List<String> tokensAt(int offset, String language) {
    return embeddingsAt(offset)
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

  private static Stream<String> names(Grammar grammar, IntPredicate terminals) {
    return IntStream.range(Tables.INVALID + 1, grammar.tables().terminalCount())
        .filter(terminal -> grammar.role(terminal) != Symbol.Role.BOX && terminals.test(terminal))
        .mapToObj(terminal -> grammar.symbol(terminal).name());
  }

  @Override
  public List<String> languagesAt(int offset) {
    return embeddingsAt(offset).map(Embedding::language).distinct().toList();
  }

  private Stream<Embedding> embeddingsAt(int offset) {
    Bounds.checkOffset(offset, document.text());
    QuotedToken token = QuotedToken.holding(document, offset, offset, languages.quoted());
    if (token != null) {
      return token.embeddings().stream().map(QuotedEmbedding::embedding);
    }
    Site site = document.siteFor(offset, offset);
    IntPredicate fits = Prefix.fittingAt(offset, site, document.text());
    return languages.hostedBy(site).stream().filter(embedding -> fits.test(embedding.terminal()));
  }

  @Override
  public int lineEnd(int line) {
    int start = lineStart(line);
    int end = line + 1 < lineCount() ? lineStart(line + 1) : length();
    TextReader reader = new TextReader(document.text());
    while (end > start && reader.isLineEnd(end - 1)) {
      end--;
    }
    return end;
  }

  @Override
  public int lineCount() {
    return document.text().lineCount();
  }

  @Override
  public int lineOf(int offset) {
    Bounds.checkOffset(offset, document.text());
    return document.text().lineOf(offset);
  }

  @Override
  public int columnOf(int offset) {
    return offset - lineStart(lineOf(offset));
  }

  @Override
  public int lineStart(int line) {
    if (line < 0 || line >= lineCount()) {
      throw new IndexOutOfBoundsException(
          "line " + line + " is outside the text, whose lines are 0 to " + (lineCount() - 1));
    }
    return document.text().lineStart(line);
  }
}
