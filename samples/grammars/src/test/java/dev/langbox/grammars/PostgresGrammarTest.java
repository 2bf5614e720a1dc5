package dev.langbox.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.Node;
import dev.langbox.Snapshot;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the PostgreSQL grammar accepts, and what its labels and styles give to an application. */
class PostgresGrammarTest extends SnippetTest {
  PostgresGrammarTest() {
    super(
        "postgres",
        Map.of("[script]", "%s", "[output]", "SELECT %s;", "[action]", "ALTER TABLE frame %s;"));
  }

  @Override
  Snapshot<?> parse(String text) {
    return Postgres.parse(text);
  }

  @Test
  void queryGivesItsClauses() {
    String text = "SELECT a AS b, c d FROM e JOIN f USING (g), h WHERE i ORDER BY j DESC";
    var query = (Postgres.Query) valid(Postgres.parseStatement(text));
    var select = (Postgres.QueryBody.Select) query.body();
    assertThat(select.columns())
        .map(column -> ((Postgres.Output.Value) column).alias().orElseThrow().text())
        .containsExactly("b", "d");
    assertThat(select.tables().orElseThrow().items())
        .map(Node::text)
        .containsExactly("e JOIN f USING (g)", "h");
    assertThat(query.orderBy().orElseThrow().keys().get(0).direction())
        .map(Node::text)
        .hasValue("DESC");
  }

  @Test
  void keyWordThatIsANameHasNoStyle() {
    assertThat(styles("select key, t.from, 1, $$a$$ FROM time -- end"))
        .containsExactly(
            "keyword select", "number 1", "string $$a$$", "keyword FROM", "comment -- end");
  }
}
