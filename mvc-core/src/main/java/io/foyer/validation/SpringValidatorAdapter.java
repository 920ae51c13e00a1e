package io.foyer.validation;

import io.foyer.validation.internal.Violations;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.executable.ExecutableValidator;
import jakarta.validation.metadata.BeanDescriptor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Jakarta validator as a {@link SmartValidator}.
 *
 * <p>A violation becomes an error whose code is the constraint's simple name. Its arguments are the
 * field's name and then the constraint's attributes in alphabetical order. A field that could not
 * be bound gets no further errors.
 */
public class SpringValidatorAdapter implements SmartValidator, jakarta.validation.Validator {

  private final jakarta.validation.@Nullable Validator delegate;

  public SpringValidatorAdapter(jakarta.validation.Validator targetValidator) {
    this.delegate = targetValidator;
  }

  SpringValidatorAdapter() {
    this.delegate = null;
  }

  jakarta.validation.Validator delegate() {
    return Objects.requireNonNull(delegate);
  }

  @Override
  public boolean supports(Class<?> clazz) {
    return true;
  }

  @Override
  public void validate(Object target, Errors errors) {
    validate(target, errors, new Object[0]);
  }

  @Override
  public void validate(Object target, Errors errors, Object... validationHints) {
    List<Class<?>> groups = new ArrayList<>();
    for (Object hint : validationHints) {
      if (hint instanceof Class<?> group) {
        groups.add(group);
      }
    }
    Class<?>[] chosen = groups.toArray(new Class<?>[0]);
    for (ConstraintViolation<?> violation :
        Violations.sorted(Violations.bounded(() -> delegate().validate(target, chosen)))) {
      Violations.add(violation, Violations.nodes(violation), errors);
    }
  }

  @Override
  public <T> Set<ConstraintViolation<T>> validate(T object, Class<?>... groups) {
    return delegate().validate(object, groups);
  }

  @Override
  public <T> Set<ConstraintViolation<T>> validateProperty(
      T object, String propertyName, Class<?>... groups) {
    return delegate().validateProperty(object, propertyName, groups);
  }

  @Override
  public <T> Set<ConstraintViolation<T>> validateValue(
      Class<T> beanType, String propertyName, Object value, Class<?>... groups) {
    return delegate().validateValue(beanType, propertyName, value, groups);
  }

  @Override
  public BeanDescriptor getConstraintsForClass(Class<?> clazz) {
    return delegate().getConstraintsForClass(clazz);
  }

  @Override
  public ExecutableValidator forExecutables() {
    return delegate().forExecutables();
  }

  @Override
  public <T> @Nullable T unwrap(@Nullable Class<T> type) {
    return type == null ? null : type.isInstance(this) ? type.cast(this) : delegate().unwrap(type);
  }
}
