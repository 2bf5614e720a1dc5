package dev.langbox.generator.workbench;

import dev.langbox.Node;
import dev.langbox.dsl.model.Alternative;
import dev.langbox.dsl.model.Field;
import dev.langbox.dsl.model.Grammar;
import dev.langbox.dsl.model.Rule;
import dev.langbox.spi.BoxView;
import dev.langbox.spi.NodeFactory;
import dev.langbox.spi.NodeView;
import dev.langbox.spi.Syntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Stands in for every generated node class, and knows the labels that would be its accessors. */
final class LabelledNode extends NodeView {
  private final List<Field> fields;

  private LabelledNode(Syntax syntax, List<Field> fields) {
    super(syntax);
    this.fields = fields;
  }

  static NodeFactory factory(Grammar grammar, List<String> kinds) {
    Map<String, List<Field>> fieldsByKind = new HashMap<>();
    for (Rule rule : grammar.rules()) {
      for (Alternative alternative : rule.alternatives()) {
        if (alternative instanceof Alternative.Built built) {
          fieldsByKind.put(rule.kindOf(built), built.fields());
        }
      }
    }
    return (kind, syntax) -> {
      // The only kinds that no alternative builds are those of boxes.
      List<Field> fields = fieldsByKind.get(kinds.get(kind));
      return fields == null ? new BoxView(syntax) {} : new LabelledNode(syntax, fields);
    };
  }

  /** Returns the label of each child that has one. */
  Map<Node, String> labels() {
    Map<Node, String> labels = new HashMap<>();
    for (Field field : fields) {
      many(field.label(), Node.class).forEach(child -> labels.put(child, field.label()));
    }
    return labels;
  }
}
