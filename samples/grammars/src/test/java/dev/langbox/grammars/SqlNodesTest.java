package dev.langbox.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langbox.Node;
import dev.langbox.Snapshot;
import dev.langbox.grammars.Sql.ColumnConstraint;
import dev.langbox.grammars.Sql.Command;
import dev.langbox.grammars.Sql.Expression;
import dev.langbox.grammars.Sql.ResultColumn;
import dev.langbox.grammars.Sql.SelectCore;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The typed accessors of the SQL grammar. */
class SqlNodesTest {
  @Test
  void aQueryHasItsClauses() {
    SelectCore.Query query =
        query("SELECT a, b.* FROM main.book b LEFT OUTER JOIN shelf ON x WHERE y LIMIT 5, 10");
    assertThat(query.columns()).map(Node::text).containsExactly("a", "b.*");
    assertThat(query.where().orElseThrow().condition().text()).isEqualTo("y");
    assertThat(query.groupBy()).isEmpty();
    assertThat(query.limit().orElseThrow().count().text()).isEqualTo("10");
    assertThat(query.limit().orElseThrow().offset()).map(Node::text).hasValue("5");

    Sql.From from = query.tables().orElseThrow();
    var book = (Sql.TableSource.Table) from.first();
    assertThat(book.name().schema()).map(Node::text).hasValue("main");
    assertThat(book.alias().orElseThrow().name().text()).isEqualTo("b");
    assertThat(from.joins().get(0).types()).map(Node::text).containsExactly("LEFT", "OUTER");
    assertThat(from.joins().get(0).constraint()).map(Node::text).hasValue("ON x");
  }

  @Test
  void aColumnIsQualifiedFromTheRight() {
    var column = (Expression.Column) valid(Sql.parseExpression("book.title"));
    assertThat(column.schema()).isEmpty();
    assertThat(column.table()).map(Node::text).hasValue("book");
    assertThat(column.name().text()).isEqualTo("title");
  }

  @Test
  void betweenTakesTheFirstAnd() {
    var both = (Expression.Binary) valid(Sql.parseExpression("a NOT BETWEEN 1 AND 2 AND b"));
    var between = (Expression.Between) both.left();
    assertThat(between.not()).isPresent();
    assertThat(between.low().value().text()).isEqualTo("1");
    assertThat(between.high().text()).isEqualTo("2");
  }

  @Test
  void aFallbackWordIsANameOnlyWhereTheKeywordCannotStand() {
    SelectCore.Query query = query("SELECT key desc ORDER BY desc DESC");
    var column = (ResultColumn.Value) query.columns().get(0);
    assertThat(((Expression.Column) column.value()).name().text()).isEqualTo("key");
    assertThat(column.alias()).map(Node::text).hasValue("desc");

    Sql.OrderingTerm term = query.orderBy().orElseThrow().terms().get(0);
    assertThat(term.value().text()).isEqualTo("desc");
    assertThat(term.direction()).map(Node::text).hasValue("DESC");
    assertThat(valid(Sql.parseExpression("current_date"))).isInstanceOf(Expression.Literal.class);
  }

  @Test
  void whatFollowsASoftWordDecides() {
    SelectCore.Query query = query("SELECT f() over, f() over w FROM t window WINDOW w AS ()");
    assertThat(query.columns())
        .map(column -> ((ResultColumn.Value) column).value().text())
        .containsExactly("f()", "f() over w");
    assertThat(query.tables()).map(Node::text).hasValue("FROM t window");
    assertThat(query.windows()).map(Node::text).hasValue("WINDOW w AS ()");
  }

  @Test
  void generatedAlwaysIsNoPartOfTheType() {
    var table =
        (Command.CreateTable)
            valid(Sql.parseStatement("CREATE TABLE t(a BIG INT GENERATED ALWAYS AS (1) STORED)"));
    Sql.ColumnDefinition column = ((Sql.TableBody.Columns) table.body()).columns().get(0);
    assertThat(column.type()).map(Node::text).hasValue("BIG INT");
    var generated = (ColumnConstraint.Generated) column.constraints().get(0);
    assertThat(generated.storage()).map(Node::text).hasValue("STORED");
  }

  @Test
  void anUpdateHasItsClauses() {
    var update =
        (Command.Update)
            valid(Sql.parseStatement("UPDATE OR FAIL t SET (a, b) = c, d = e = f WHERE g LIMIT 1"));
    assertThat(update.resolution()).map(Node::text).hasValue("FAIL");
    assertThat(update.target().table().name().text()).isEqualTo("t");
    assertThat(update.assignments().get(0).columns()).map(Node::text).containsExactly("a", "b");
    assertThat(update.assignments().get(1).value().text()).isEqualTo("e = f");
    assertThat(update.where()).map(Node::text).hasValue("WHERE g");
    assertThat(update.returning()).isEmpty();
  }

  @Test
  void longThingsAreFlatLists() {
    int more = 15_000;
    var in = (Expression.In) valid(Sql.parseExpression("a IN (0" + ", 1".repeat(more) + ")"));
    assertThat(((Sql.InSource.Values) in.source()).values()).hasSize(more + 1);

    var select =
        (Sql.Select) valid(Sql.parseStatement("SELECT 0" + " UNION SELECT 1".repeat(more)));
    assertThat(select.compounds()).hasSize(more);

    List<Sql.Join> joins =
        query("SELECT * FROM t" + " JOIN u".repeat(more)).tables().orElseThrow().joins();
    assertThat(joins).hasSize(more);
  }

  private static SelectCore.Query query(String text) {
    return (SelectCore.Query) ((Sql.Select) valid(Sql.parseStatement(text))).core();
  }

  private static <R extends Node> R valid(Snapshot<R> parsed) {
    assertThat(parsed.errors()).isEmpty();
    return parsed.root();
  }
}
