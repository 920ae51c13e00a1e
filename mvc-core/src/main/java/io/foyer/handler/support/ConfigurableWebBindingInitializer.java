package io.foyer.handler.support;

import io.foyer.bind.WebDataBinder;
import io.foyer.convert.ConversionService;
import io.foyer.validation.MessageCodesResolver;
import io.foyer.validation.Validator;
import org.jspecify.annotations.Nullable;

/**
 * Gives every binder a conversion service, a validator or a resolver of message codes, in
 * applications that declare their handler adapter as a bean. What is not set stays as it is.
 */
public class ConfigurableWebBindingInitializer implements WebBindingInitializer {
  private @Nullable ConversionService conversionService;
  private @Nullable Validator validator;
  private @Nullable MessageCodesResolver messageCodesResolver;

  public ConfigurableWebBindingInitializer() {}

  public void setConversionService(@Nullable ConversionService conversionService) {
    this.conversionService = conversionService;
  }

  /** Sets the validator for the targets that it supports. */
  public void setValidator(@Nullable Validator validator) {
    this.validator = validator;
  }

  public void setMessageCodesResolver(@Nullable MessageCodesResolver messageCodesResolver) {
    this.messageCodesResolver = messageCodesResolver;
  }

  @Override
  public void initBinder(WebDataBinder binder) {
    if (conversionService != null) {
      binder.setConversionService(conversionService);
    }
    if (messageCodesResolver != null) {
      binder.setMessageCodesResolver(messageCodesResolver);
    }
    Object target = binder.getTarget();
    if (validator != null && (target == null || validator.supports(target.getClass()))) {
      binder.setValidator(validator);
    }
  }
}
