package org.stepwave.released;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Describes the Java API, with a line for each fact that a program could rely on. */
final class JavaApi {
  private JavaApi() {}

  static Stream<String> lines(JavaClasses product) {
    return product.stream()
        .filter(JavaApi::isApi)
        .flatMap(
            type ->
                Stream.concat(
                        describe(type.reflect()),
                        type.getMembers().stream().filter(JavaApi::isApi).map(JavaApi::describe))
                    .map(fact -> "java " + type.getName() + ": " + fact));
  }

  private static boolean isApi(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.getPackageName().contains(".internal")
        && type.getEnclosingClass().map(JavaApi::isApi).orElse(true);
  }

  private static boolean isApi(JavaMember member) {
    return (member.getModifiers().contains(JavaModifier.PUBLIC)
            || member.getModifiers().contains(JavaModifier.PROTECTED))
        && !member.getModifiers().contains(JavaModifier.SYNTHETIC);
  }

  /** A new abstract method would break the users' own implementations, so all are one fact. */
  private static Stream<String> describe(Class<?> type) {
    Stream<String> supertypes =
        Stream.concat(
                Stream.of(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
            .filter(Objects::nonNull)
            .filter(supertype -> !supertype.equals(Object.class))
            .map(supertype -> "is a " + supertype.getTypeName());
    List<String> toImplement =
        Arrays.stream(type.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .map(Method::getName)
            .sorted()
            .toList();
    return Stream.of(
            Stream.of(type.toGenericString()),
            supertypes,
            type.isInterface()
                ? Stream.of("is implemented by " + toImplement)
                : Stream.<String>of())
        .flatMap(facts -> facts);
  }

  private static String describe(JavaMember member) {
    String signature =
        member instanceof JavaCodeUnit code
            ? ((Executable) code.reflect()).toGenericString().replace("synchronized ", "")
            : describe(((JavaField) member).reflect());
    return signature.replace(member.getOwner().getName() + ".", "");
  }

  /** The compiler copies a constant into the programs that use it, so its value is promised too. */
  private static String describe(Field field) {
    try {
      boolean constant = Modifier.isStatic(field.getModifiers()) && field.getType().isPrimitive();
      return field.toGenericString() + (constant ? " = " + field.get(null) : "");
    } catch (IllegalAccessException e) {
      throw new LinkageError("A public field cannot be read.", e);
    }
  }
}
