package io.foyer.validation.internal;

import io.foyer.beans.ApplicationContext;
import io.foyer.validation.Errors;
import io.foyer.validation.LocalValidatorFactoryBean;
import io.foyer.validation.SmartValidator;
import org.jspecify.annotations.Nullable;

/** The default validator. Starting a provider is slow, so it waits for something to validate. */
public final class LazyValidator implements SmartValidator, AutoCloseable {

  private final @Nullable ApplicationContext context;
  private volatile @Nullable SmartValidator started;
  private volatile boolean absent;

  LazyValidator(@Nullable ApplicationContext context) {
    this.context = context;
  }

  @Override
  public boolean supports(Class<?> clazz) {
    return true;
  }

  @Override
  public void validate(Object target, Errors errors) {
    validate(target, errors, new Object[0]);
  }

  /**
   * Without a provider there is nothing to check: {@code @Validated} serves other validators too.
   */
  @Override
  public void validate(Object target, Errors errors, Object... validationHints) {
    SmartValidator provider = provider();
    if (provider != null) {
      provider.validate(target, errors, validationHints);
    }
  }

  @Override
  public <T> @Nullable T unwrap(@Nullable Class<T> type) {
    SmartValidator provider = provider();
    return provider == null ? null : provider.unwrap(type);
  }

  private @Nullable SmartValidator provider() {
    if (started == null && !absent) {
      start();
    }
    return started;
  }

  private synchronized void start() {
    absent = !Validations.isProviderPresent();
    if (started == null && !absent) {
      LocalValidatorFactoryBean bean = new LocalValidatorFactoryBean();
      if (context != null) {
        bean.setApplicationContext(context);
      }
      started = bean;
    }
  }

  @Override
  public void close() {
    if (started != null) {
      ((LocalValidatorFactoryBean) started).close();
    }
  }
}
