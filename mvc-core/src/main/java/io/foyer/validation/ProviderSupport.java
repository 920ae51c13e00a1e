package io.foyer.validation;

import io.foyer.annotation.Autowired;
import io.foyer.beans.ApplicationContext;
import io.foyer.beans.internal.Container;
import io.foyer.core.internal.ParameterNames;
import io.foyer.validation.internal.BeanProperty;
import jakarta.validation.Configuration;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorFactory;
import jakarta.validation.ParameterNameProvider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives a validation provider what Foyer knows: how to inject a class, and parameters' names. */
final class ProviderSupport implements ConstraintValidatorFactory, ParameterNameProvider {

  private final ConstraintValidatorFactory plain;
  private final @Nullable ApplicationContext context;

  ProviderSupport(Configuration<?> configuration, @Nullable ApplicationContext context) {
    this.plain = configuration.getDefaultConstraintValidatorFactory();
    this.context = context;
  }

  @Override
  public <T extends ConstraintValidator<?, ?>> T getInstance(Class<T> type) {
    if (context == null || type.getName().startsWith("org.hibernate.validator.")) {
      return plain.getInstance(type);
    }
    Container container = Container.of(context);
    Constructor<?> constructor = injectable(type);
    try {
      T validator;
      if (constructor == null) {
        validator = plain.getInstance(type);
      } else {
        constructor.setAccessible(true);
        validator =
            type.cast(
                constructor.newInstance(
                    Arrays.stream(constructor.getParameters()).map(container::resolve).toArray()));
      }
      container.inject(validator);
      return validator;
    } catch (ReflectiveOperationException e) {
      throw BeanProperty.unchecked(e);
    }
  }

  /** The constructor marked for injection, or the only one; otherwise null. */
  private static @Nullable Constructor<?> injectable(Class<?> type) {
    Constructor<?>[] all = type.getDeclaredConstructors();
    for (Constructor<?> constructor : all) {
      for (Annotation annotation : constructor.getAnnotations()) {
        if (annotation instanceof Autowired
            || annotation.annotationType().getName().equals("jakarta.inject.Inject")) {
          return constructor;
        }
      }
    }
    return all.length == 1 ? all[0] : null;
  }

  @Override
  public void releaseInstance(ConstraintValidator<?, ?> instance) {
    plain.releaseInstance(instance);
  }

  @Override
  public List<String> getParameterNames(Constructor<?> constructor) {
    return names(constructor);
  }

  @Override
  public List<String> getParameterNames(Method method) {
    return names(method);
  }

  private static List<String> names(Executable executable) {
    String[] names = ParameterNames.of(executable);
    return names != null
        ? List.of(names)
        : Arrays.stream(executable.getParameters()).map(Parameter::getName).toList();
  }
}
