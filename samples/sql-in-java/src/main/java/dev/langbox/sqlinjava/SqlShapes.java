package dev.langbox.sqlinjava;

import dev.langbox.Node;
import dev.langbox.grammars.Sql;
import java.util.Locale;
import java.util.Set;

/** Says what a SQL expression is, and where it stands. */
final class SqlShapes {
  private static final Set<String> COMPARISONS =
      Set.of("=", "==", "<>", "!=", "<", "<=", ">", ">=");

  private SqlShapes() {}

  /** Returns a binary operator in capitals, or the empty string for any other node. */
  static String operatorOf(Node node) {
    return node instanceof Sql.Expression.Binary binary
        ? binary.operator().text().toUpperCase(Locale.ROOT)
        : "";
  }

  static boolean isComparison(Node node) {
    return COMPARISONS.contains(operatorOf(node))
        || node instanceof Sql.Expression.Is
        || node instanceof Sql.Expression.Like
        || node instanceof Sql.Expression.Between
        || node instanceof Sql.Expression.In
        || node instanceof Sql.Expression.NullTest;
  }

  static boolean isLogical(Node node) {
    return operatorOf(node).equals("AND")
        || operatorOf(node).equals("OR")
        || node instanceof Sql.Expression.Not;
  }

  /** Whether no bracket, comma or clause's keyword stands between a node and its operands. */
  static boolean isOperator(Node node) {
    return isComparison(node)
        || node instanceof Sql.Expression.Binary
        || node instanceof Sql.Expression.Unary
        || node instanceof Sql.Expression.Not
        || node instanceof Sql.Expression.Collate
        || node instanceof Sql.LowerBound;
  }

  static Node withParentheses(Node expression) {
    return Nodes.climb(expression, Sql.Expression.Group.class::isInstance);
  }

  static Node withoutParentheses(Node expression) {
    Node inner = expression;
    while (inner instanceof Sql.Expression.Group group) {
      inner = group.inner();
    }
    return inner;
  }

  /** Returns what an expression is a part of, past any parentheses. */
  static Node userOf(Node expression) {
    return Nodes.parentOf(withParentheses(expression));
  }

  /** Whether only an expression's truth is asked for. */
  static boolean isCondition(Node expression) {
    Node user = userOf(expression);
    if (user instanceof Sql.When branch) {
      return branch.condition().equals(withParentheses(expression))
          && ((Sql.Expression.Case) Nodes.parentOf(branch)).subject().isEmpty();
    }
    return isLogical(user)
        || user instanceof Sql.Where
        || user instanceof Sql.Having
        || user instanceof Sql.Filter
        || user instanceof Sql.JoinConstraint.On;
  }
}
