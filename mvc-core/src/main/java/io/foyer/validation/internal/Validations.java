package io.foyer.validation.internal;

import io.foyer.annotation.Validated;
import io.foyer.beans.ApplicationContext;
import io.foyer.beans.BeanFactory;
import io.foyer.core.MethodParameter;
import io.foyer.core.internal.Methods;
import io.foyer.validation.Errors;
import io.foyer.validation.SmartValidator;
import io.foyer.validation.Validator;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers questions about validation at start-up without loading Jakarta Validation. */
public final class Validations {

  /** What to tell the user when something needs a provider and there is none. */
  public static final String NO_PROVIDER =
      "no Jakarta Validation provider is on the class path. Add org.hibernate.validator:hibernate-validator.";

  private static final String VALID = "jakarta.validation.Valid";

  private Validations() {}

  public static boolean isProviderPresent() {
    ClassLoader own = Validations.class.getClassLoader();
    ClassLoader application =
        Objects.requireNonNullElse(Thread.currentThread().getContextClassLoader(), own);
    return own.getResource("jakarta/validation/Validator.class") != null
        && application.getResource("META-INF/services/jakarta.validation.spi.ValidationProvider")
            != null;
  }

  /** A validator that starts the provider on first use, injecting from the context if given one. */
  public static LazyValidator defaultValidator(@Nullable BeanFactory beans) {
    return new LazyValidator(beans instanceof ApplicationContext context ? context : null);
  }

  /** The groups in which a parameter asks to be validated, or null if it does not ask. */
  public static Object @Nullable [] groups(MethodParameter parameter) {
    Validated validated = parameter.getParameterAnnotation(Validated.class);
    if (validated != null) {
      return validated.value();
    }
    for (Annotation annotation : parameter.getParameterAnnotations()) {
      if (annotation.annotationType().getSimpleName().startsWith("Valid")
          && !isConstraint(annotation)) {
        return new Object[0];
      }
    }
    return null;
  }

  /** Runs a validator, with the hints if it takes any. */
  public static void run(Validator validator, Object target, Errors errors, Object[] hints) {
    if (hints.length > 0 && validator instanceof SmartValidator smart) {
      smart.validate(target, errors, hints);
    } else {
      validator.validate(target, errors);
    }
  }

  /** Whether a handler needs {@link MethodConstraints}, for its parameters or for its result. */
  public static boolean isConstrained(Method method, Class<?> controller) {
    return constrainsParameters(method, controller) || constrainsResult(method, controller);
  }

  static boolean constrainsParameters(Method method, Class<?> controller) {
    for (Method declaration : Methods.withOverridden(method, controller)) {
      for (Parameter parameter : declaration.getParameters()) {
        if (marks(parameter.getAnnotations(), holdsElements(parameter.getType()))
            || marksInside(parameter)) {
          return true;
        }
      }
      // A constraint on a method may be one that spans its parameters.
      if (marks(declaration.getAnnotations(), false)) {
        return true;
      }
    }
    return false;
  }

  static boolean constrainsResult(Method method, Class<?> controller) {
    for (Method declaration : Methods.withOverridden(method, controller)) {
      if (marks(declaration.getAnnotations(), true)) {
        return method.getReturnType() != void.class;
      }
    }
    return false;
  }

  static boolean holdsElements(Class<?> type) {
    return type.isArray()
        || Collection.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type);
  }

  static boolean hasValid(MethodParameter parameter) {
    for (Annotation annotation : parameter.getParameterAnnotations()) {
      if (annotation.annotationType().getName().equals(VALID)) {
        return true;
      }
    }
    return false;
  }

  private static boolean marksInside(Parameter parameter) {
    return parameter.getParameterizedType() instanceof ParameterizedType
        && marksInside(parameter.getAnnotatedType());
  }

  private static boolean marksInside(AnnotatedType type) {
    if (type instanceof AnnotatedParameterizedType generic) {
      for (AnnotatedType argument : generic.getAnnotatedActualTypeArguments()) {
        if (marks(argument.getAnnotations(), true) || marksInside(argument)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean marks(Annotation[] annotations, boolean validCounts) {
    for (Annotation annotation : annotations) {
      if (annotation.annotationType().getName().equals(VALID)
          ? validCounts
          : isConstraint(annotation)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isConstraint(Annotation annotation) {
    Class<?> type = annotation.annotationType();
    if (type.getName().startsWith("io.foyer.annotation.")) {
      return false;
    }
    // A repeated constraint arrives in its container, such as Pattern.List.
    boolean container = type.getSimpleName().equals("List") && type.getDeclaringClass() != null;
    for (Annotation meta : (container ? type.getDeclaringClass() : type).getAnnotations()) {
      if (meta.annotationType().getName().equals("jakarta.validation.Constraint")) {
        return true;
      }
    }
    return false;
  }
}
