import com.sun.source.util.JavacTask;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.ToolProvider;

/**
 * Finds changes that are binary compatible, and yet break a program: one that switches over the
 * cases of a type, casts what an accessor returns, or extends a class.
 *
 * <p>Arguments: the release's class path, today's class path, and the packages to compare.
 */
final class CompareTypes {
  private final Api released;
  private final Api current;
  private final List<String> breaks = new ArrayList<>();

  private CompareTypes(Api released, Api current) {
    this.released = released;
    this.current = current;
  }

  public static void main(String[] arguments) {
    var comparison = new CompareTypes(Api.read(arguments[0]), Api.read(arguments[1]));
    List<TypeElement> types =
        Stream.of(arguments).skip(2).flatMap(comparison.released::typesOf).toList();
    types.forEach(comparison::compare);
    comparison.breaks.forEach(System.err::println);
    System.out.println(
        types.size() + " released types compared, breaks: " + comparison.breaks.size());
    System.exit(comparison.breaks.isEmpty() ? 0 : 1);
  }

  private void compare(TypeElement before) {
    TypeElement after = current.elements().getTypeElement(before.getQualifiedName());
    if (after == null) {
      breaks.add(before + " is gone");
      return;
    }
    if (isSealed(before)) {
      compareCases(before, after);
    }
    if (!constantsAndComponents(before).equals(constantsAndComponents(after))) {
      breaks.add(
          before
              + " had "
              + constantsAndComponents(before)
              + ", and now has "
              + constantsAndComponents(after));
    }
    compareMethods(before, after);
  }

  private void compareCases(TypeElement before, TypeElement after) {
    if (!isSealed(after)) {
      breaks.add(before + " is no longer sealed");
    }
    List<String> known = before.getPermittedSubclasses().stream().map(Object::toString).toList();
    for (TypeMirror permitted : after.getPermittedSubclasses()) {
      if (!known.contains(permitted.toString())) {
        breaks.add(before + " is sealed, and gains the case " + permitted);
      }
    }
  }

  private void compareMethods(TypeElement before, TypeElement after) {
    Map<String, Method> old = released.methodsOf(before);
    Map<String, Method> now = current.methodsOf(after);
    old.forEach(
        (signature, method) -> {
          Method kept = now.get(signature);
          if (kept == null) {
            breaks.add(before + " loses " + signature);
          } else if (!kept.result().toString().equals(method.result().toString())) {
            breaks.add(
                before
                    + "."
                    + signature
                    + " returned "
                    + method.result()
                    + ", and now returns "
                    + kept.result());
          }
        });
    now.forEach(
        (signature, method) -> {
          if (old.containsKey(signature)) {
            return;
          }
          if (mayClashWithAccessor(before, method.element())) {
            breaks.add(before + " gains " + signature + ", which generated nodes would inherit");
          } else if (isImplementedByUsers(before)
              && method.element().getModifiers().contains(Modifier.ABSTRACT)) {
            breaks.add(before + " gains the abstract method " + signature);
          }
        });
  }

  /** A label in a user's grammar may have any name, and gives a method with no parameters. */
  private static boolean mayClashWithAccessor(TypeElement type, ExecutableElement method) {
    return type.getQualifiedName().contentEquals("dev.langbox.Node")
        || (type.getQualifiedName().contentEquals("dev.langbox.spi.NodeView")
            && method.getParameters().isEmpty());
  }

  /** The other interfaces are for calling only, and may gain methods. */
  private static boolean isImplementedByUsers(TypeElement type) {
    return type.getKind().isClass() || type.getAnnotation(FunctionalInterface.class) != null;
  }

  private static boolean isSealed(TypeElement type) {
    return !type.getPermittedSubclasses().isEmpty();
  }

  private static List<String> constantsAndComponents(TypeElement type) {
    Stream<String> constants =
        type.getEnclosedElements().stream()
            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
            .map(Object::toString);
    Stream<String> components =
        type.getRecordComponents().stream().map(component -> component.getSimpleName().toString());
    return Stream.concat(constants, components).toList();
  }

  /** A method as a type's callers see it, with that type's arguments put into its result. */
  private record Method(ExecutableElement element, TypeMirror result) {}

  /** A class path as javac sees it. No class is loaded, so its dependencies may be absent. */
  private record Api(Elements elements, Types types) {
    static Api read(String classPath) {
      List<String> options = List.of("--class-path", classPath, "-proc:none");
      var task =
          (JavacTask)
              ToolProvider.getSystemJavaCompiler().getTask(null, null, null, options, null, null);
      return new Api(task.getElements(), task.getTypes());
    }

    Stream<TypeElement> typesOf(String packageName) {
      return typesIn(
          Objects.requireNonNull(
              elements.getPackageElement(packageName), "no package " + packageName));
    }

    private static Stream<TypeElement> typesIn(Element owner) {
      return ElementFilter.typesIn(owner.getEnclosedElements()).stream()
          .filter(Api::isVisible)
          .flatMap(type -> Stream.concat(Stream.of(type), typesIn(type)));
    }

    /** Includes inherited methods. Of two with one signature, callers see the narrower result. */
    Map<String, Method> methodsOf(TypeElement type) {
      Map<String, Method> methods = new TreeMap<>();
      for (ExecutableElement method : ElementFilter.methodsIn(elements.getAllMembers(type))) {
        if (isVisible(method)) {
          var member = (ExecutableType) types.asMemberOf((DeclaredType) type.asType(), method);
          List<String> parameters =
              member.getParameterTypes().stream()
                  .map(types::erasure)
                  .map(Object::toString)
                  .toList();
          methods.merge(
              method.getSimpleName() + "(" + String.join(", ", parameters) + ")",
              new Method(method, member.getReturnType()),
              (first, second) -> types.isSubtype(first.result(), second.result()) ? first : second);
        }
      }
      return methods;
    }

    private static boolean isVisible(Element element) {
      return element.getModifiers().contains(Modifier.PUBLIC)
          || element.getModifiers().contains(Modifier.PROTECTED);
    }
  }
}
