package dev.langbox.sqlinjava;

import dev.langbox.Node;
import dev.langbox.grammars.Sql;
import java.util.stream.Stream;

/**
 * Refuses {@code +}, {@code ||} and {@code == null} where they have their Java meanings. SQL would
 * add two texts to 0, join two conditions to a text, and find that no row equals null. The helper
 * class checks the operands whose type is not known.
 */
final class Operators {
  private Operators() {}

  static void check(Sql.Expression.Binary binary, Statement statement) {
    String operator = SqlShapes.operatorOf(binary);
    if (operator.equals("+") && operandsOf(binary).anyMatch(Operators::isText)) {
      statement.refuse(
          binary.operator(), "+ in SQL adds numbers; join texts with ||, as in '%' || :name");
    }
    if (operator.equals("||") && standsForOr(binary)) {
      statement.refuse(binary.operator(), "|| in SQL joins texts; between conditions, write OR");
    }
    if (SqlShapes.isComparison(binary)
        && operandsOf(binary)
            .anyMatch(
                operand ->
                    operand instanceof Sql.Expression.Literal
                        && operand.text().equalsIgnoreCase("null"))) {
      statement.refuse(
          binary.operator(),
          operator + " with NULL is never true in SQL; write IS NULL or IS NOT NULL");
    }
  }

  private static Stream<Node> operandsOf(Sql.Expression.Binary binary) {
    return Stream.of(binary.left(), binary.right()).map(SqlShapes::withoutParentheses);
  }

  /** A string in double quotes is left to {@link SharedNames}, unless it can be no column. */
  private static boolean isText(Node operand) {
    return (operand instanceof Sql.Expression.Literal && operand.text().startsWith("'"))
        || SharedNames.isPlainlyAString(operand)
        || SqlShapes.operatorOf(operand).equals("||");
  }

  private static boolean standsForOr(Sql.Expression.Binary joining) {
    if (SqlShapes.isCondition(joining)
        || operandsOf(joining)
            .allMatch(operand -> SqlShapes.isComparison(operand) || SqlShapes.isLogical(operand))) {
      return true;
    }
    // SQL reads `a = 1 || b = 2` as `(a = (1 || b)) = 2`.
    Node user =
        Nodes.parentOf(
            Nodes.climb(
                joining,
                outer ->
                    SqlShapes.isOperator(outer)
                        && !SqlShapes.isComparison(outer)
                        && !SqlShapes.isLogical(outer)));
    return SqlShapes.isComparison(user)
        && (SqlShapes.isComparison(Nodes.parentOf(user))
            || operandsOf(joining).anyMatch(SqlShapes::isComparison));
  }
}
