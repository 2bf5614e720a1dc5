package dev.langbox.generator.java;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import java.util.ArrayList;
import java.util.List;

/** Writes the methods that turn a kind's number into an instance of its class. */
final class FactoryWriter {
  /** The method that the runtime is given. */
  static final String CREATE = "create";

  /** At 13 bytes a case, this stays below the 8,000 bytes past which HotSpot only interprets. */
  private static final int KINDS_PER_METHOD = 500;

  private FactoryWriter() {}

  /** Returns the methods for classes that are listed in the order of the tables' kinds. */
  static List<MethodSpec> write(List<NodeClass> classes) {
    if (classes.size() <= KINDS_PER_METHOD) {
      return List.of(range(CREATE, classes, 0));
    }
    List<MethodSpec> methods = new ArrayList<>();
    MethodSpec.Builder dispatch = open(CREATE, "kind / " + KINDS_PER_METHOD);
    for (int part = 0; part * KINDS_PER_METHOD < classes.size(); part++) {
      dispatch.addStatement("case $L -> $L(kind, syntax)", part, CREATE + part);
      methods.add(range(CREATE + part, classes, part * KINDS_PER_METHOD));
    }
    methods.add(0, close(dispatch));
    return methods;
  }

  private static MethodSpec range(String name, List<NodeClass> classes, int first) {
    MethodSpec.Builder method = open(name, "kind");
    for (int kind = first; kind < Math.min(classes.size(), first + KINDS_PER_METHOD); kind++) {
      method.addStatement("case $L -> new $L(syntax)", kind, classes.get(kind).path());
    }
    return close(method);
  }

  private static MethodSpec.Builder open(String name, String selector) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc(
            """
            {@return a typed view of a node}

            @param kind the node's kind in the tables
            @param syntax its place in the tree
            """)
        .addModifiers(PRIVATE, STATIC)
        .returns(RuntimeTypes.NODE)
        .addParameter(int.class, "kind")
        .addParameter(RuntimeTypes.SYNTAX, "syntax")
        .addCode("return switch ($L) {\n$>", selector);
  }

  private static MethodSpec close(MethodSpec.Builder method) {
    return method
        .addStatement(
            "default -> throw new $T($S + kind)",
            IllegalStateException.class,
            "The tables come from another build: no class has kind ")
        .addCode("$<};\n")
        .build();
  }
}
