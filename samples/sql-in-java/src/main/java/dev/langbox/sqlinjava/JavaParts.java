package dev.langbox.sqlinjava;

import dev.langbox.Node;
import dev.langbox.Token;
import dev.langbox.grammars.Java;
import dev.langbox.grammars.Sql;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds what in a Java box can only be Java. An editor may box {@code u.x()} or all of {@code id ==
 * u.x()}, and both are valid. The meaning must not depend on which, so the syntax that SQL has too
 * is given back to SQL.
 */
final class JavaParts {
  /** The binary operators that both languages spell alike. */
  static final Set<String> SHARED_OPERATORS =
      Set.of("+", "-", "*", "/", "%", "<", "<=", ">", ">=", "==", "!=", "&", "|", "<<", ">>", "||");

  /** Java's literals that are one token in SQL too, and hold no escape. */
  private static final Pattern SHARED_LITERAL =
      Pattern.compile("[0-9.]+|null|true|false|\"[^\"\\\\]*\"|'[^\\\\]'");

  private static final Pattern SHARED_NAME = Pattern.compile("[^.]+(\\.[^.]+){0,2}");

  private JavaParts() {}

  static List<Node> in(Sql.Expression.Box box) {
    List<Node> parts = Nodes.outermost(box.content(), node -> !isSqlToo(node));
    // Nothing but the user's choice, or a name that SQL reserves, makes a box of such text.
    return parts.isEmpty() ? List.of(box.content()) : parts;
  }

  /** Whether a part has an operator that could as well take in the text beside it. */
  static boolean isOpenEnded(Node part) {
    return part instanceof Java.Operation.Binary
        || part instanceof Java.Operation.InstanceOf
        || part instanceof Java.Conditional
        || part instanceof Java.Assignment
        || part instanceof Java.Lambda;
  }

  /** Returns the plain names that are operands of a part's operators. They could be columns. */
  static List<Node> operandNames(Node part) {
    return Nodes.outermost(part, node -> !isOperator(node)).stream()
        .filter(operand -> operand instanceof Java.Name.Simple && !operand.equals(part))
        .toList();
  }

  private static boolean isOperator(Node node) {
    return isOpenEnded(node)
        || node instanceof Java.Complement
        || node instanceof Java.Signed
        || node instanceof Java.Parenthesized;
  }

  /** Whether SQL has a node's own syntax, whatever its operands are. */
  private static boolean isSqlToo(Node node) {
    if (node instanceof Java.Operation.Binary binary) {
      return SHARED_OPERATORS.contains(binary.operator().text());
    }
    if (node instanceof Java.Assignment assignment) {
      return assignment.operator().text().equals("=");
    }
    if (node instanceof Java.Complement complement) {
      return complement.operator().text().equals("~");
    }
    if (node instanceof Java.MethodCall call) {
      return call.target().isEmpty();
    }
    if (node instanceof Java.Lambda lambda) {
      // `data -> u.key()` looks into JSON.
      return lambda.names().size() == 1 && !(lambda.body() instanceof Java.Block);
    }
    if (node instanceof Java.Literal) {
      return SHARED_LITERAL.matcher(node.text()).matches();
    }
    if (node instanceof Java.Name) {
      return SHARED_NAME.matcher(node.text()).matches();
    }
    return node instanceof Token
        || node instanceof Java.Signed
        || node instanceof Java.Parenthesized
        || node instanceof Java.ParenthesizedVariable;
  }
}
