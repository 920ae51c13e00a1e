package io.foyer.validation;

import io.foyer.beans.ApplicationContext;
import io.foyer.core.internal.ParameterNames;
import jakarta.validation.Configuration;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorFactory;
import jakarta.validation.ParameterNameProvider;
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
    return plain.getInstance(type); // CREATE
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
