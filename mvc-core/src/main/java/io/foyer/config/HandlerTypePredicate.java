package io.foyer.config;

import io.foyer.core.internal.Annotations;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Selects controller classes, for {@link PathMatchConfigurer#addPathPrefix}. */
public final class HandlerTypePredicate implements Predicate<Class<?>> {
  private final Predicate<Class<?>> rule;

  private HandlerTypePredicate(Predicate<Class<?>> rule) {
    this.rule = rule;
  }

  /** Selects every class. */
  public static HandlerTypePredicate forAnyHandlerType() {
    return new HandlerTypePredicate(type -> true);
  }

  /** Selects the classes in any of these packages or below. */
  public static HandlerTypePredicate forBasePackage(String... packages) {
    return anyOf(
        List.of(packages),
        (type, name) -> type.getName().startsWith(name.endsWith(".") ? name : name + "."));
  }

  /** Selects the classes in the package of any of these classes or below. */
  public static HandlerTypePredicate forBasePackageClass(Class<?>... classes) {
    return anyOf(
        List.of(classes),
        (type, marker) -> type.getName().startsWith(marker.getPackageName() + "."));
  }

  /** Selects these types and their subtypes. */
  public static HandlerTypePredicate forAssignableType(Class<?>... types) {
    return anyOf(List.of(types), (type, supertype) -> supertype.isAssignableFrom(type));
  }

  /** Selects the classes that have any of these annotations, directly or through another. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static HandlerTypePredicate forAnnotation(Class<? extends Annotation>... annotations) {
    return anyOf(
        List.of(annotations), (type, annotation) -> Annotations.find(type, annotation) != null);
  }

  @Override
  public boolean test(Class<?> controller) {
    return rule.test(controller);
  }

  private static <T> HandlerTypePredicate anyOf(List<T> choices, BiPredicate<Class<?>, T> matches) {
    return new HandlerTypePredicate(
        type -> choices.stream().anyMatch(choice -> matches.test(type, choice)));
  }
}
