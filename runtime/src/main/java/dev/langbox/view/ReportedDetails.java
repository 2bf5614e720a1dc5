package dev.langbox.view;

import dev.langbox.ErrorDetails;
import dev.langbox.parse.Lockstep;
import dev.langbox.table.Quoting;
import dev.langbox.table.Tables;
import dev.langbox.text.Span;
import java.util.List;
import java.util.Optional;

/** The facts of an error, with the document's offsets. Each is worked out when it is asked for. */
final class ReportedDetails implements ErrorDetails {
  private final ErrorSite site;
  private final Origin origin;

  private record Place(int from, int to, String message) implements Related {}

  private record Replacement(int from, int to, String text, String title) implements Fix {}

  ReportedDetails(ErrorSite site, Origin origin) {
    this.site = site;
    this.origin = origin;
  }

  @Override
  public String language() {
    return site.grammar.name();
  }

  @Override
  public String found() {
    Span found = site.skipped.from() < site.skipped.to() ? site.skipped : site.next();
    return site.text.substring(found.from(), found.to());
  }

  @Override
  public synchronized List<String> expected() {
    Lockstep after = site.afterUnfinished();
    return Expectations.tokens(after != null ? after : site.parser(), site.grammar).stream()
        .filter(terminal -> terminal != Tables.END)
        .map(terminal -> site.grammar.symbol(terminal).name())
        .toList();
  }

  @Override
  public Optional<Related> related() {
    return Optional.ofNullable(site.partner())
        .map(
            partner ->
                new Place(
                    origin.map(partner.token().from()),
                    origin.map(partner.token().to()),
                    partner.isOpener() ? "this is not closed" : "this is not opened"));
  }

  @Override
  public synchronized List<Fix> fixes() {
    return Fixes.of(site).stream()
        .filter(
            edit -> origin.decoded() == null || isPlain(edit.text(), origin.decoded().quoting()))
        .<Fix>map(
            edit ->
                new Replacement(
                    origin.map(edit.from()), origin.map(edit.to()), edit.text(), edit.title()))
        .toList();
  }

  /** Whether a text stands for itself inside a string. */
  private static boolean isPlain(String text, Quoting quoting) {
    return text.chars()
            .noneMatch(character -> character < ' ' || quoting.close().indexOf(character) >= 0)
        && quoting.escapes().stream()
            .noneMatch(escape -> text.indexOf(escape.text().charAt(0)) >= 0);
  }
}
