package dev.langbox.generator.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.langbox.dsl.model.Field;
import java.util.Optional;

/**
 * The method for one label.
 *
 * @param name the label, adjusted to be a method's name
 * @param element the type of each node that carries the label
 */
record Accessor(String name, String label, Field.Count count, TypeName element) {
  TypeName returnType() {
    return switch (count) {
      case ONE -> element;
      case OPTIONAL -> ParameterizedTypeName.get(ClassName.get(Optional.class), element);
      case MANY -> ParameterizedTypeName.get(RuntimeTypes.NODE_LIST, element);
    };
  }
}
