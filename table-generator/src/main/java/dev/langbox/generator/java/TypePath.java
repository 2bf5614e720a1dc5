package dev.langbox.generator.java;

import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;
import java.util.stream.Stream;

/**
 * The name of a generated type.
 *
 * @param names from the top-level class inwards
 */
record TypePath(List<String> names) {
  static TypePath topLevel(String name) {
    return new TypePath(List.of(name));
  }

  TypePath nested(String name) {
    return new TypePath(Stream.concat(names.stream(), Stream.of(name)).toList());
  }

  String simpleName() {
    return names.get(names.size() - 1);
  }

  /** Returns the names below the top-level class as the end of a method's name. */
  String methodSuffix() {
    StringBuilder suffix = new StringBuilder();
    for (String name : names.subList(1, names.size())) {
      int first = name.codePointAt(0);
      suffix.appendCodePoint(Character.toUpperCase(first));
      suffix.append(name, Character.charCount(first), name.length());
    }
    return suffix.toString();
  }

  /**
   * Returns a reference that is always spelt from the top-level class, which nothing can hide.
   * JavaPoet would shorten a {@code ClassName} without regard to inherited member types, so that
   * the rule {@code Call} could come to mean the alternative {@code Expression.Call}. It prints a
   * type variable's name as given.
   */
  TypeName reference() {
    return TypeVariableName.get(toString());
  }

  /** Returns a reference to a generic type. */
  TypeName referenceWith(TypeVariableName argument) {
    return TypeVariableName.get(this + "<" + argument.name() + ">");
  }

  @Override
  public String toString() {
    return String.join(".", names);
  }
}
