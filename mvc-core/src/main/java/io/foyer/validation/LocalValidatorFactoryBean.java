package io.foyer.validation;

import io.foyer.beans.ApplicationContext;
import io.foyer.beans.ApplicationContextAware;
import io.foyer.beans.DisposableBean;
import io.foyer.beans.InitializingBean;
import io.foyer.message.MessageSource;
import jakarta.validation.Configuration;
import jakarta.validation.ConstraintValidatorFactory;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.spi.ValidationProvider;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Starts the Jakarta Validation provider on the class path, and is both Foyer's and Jakarta's kind
 * of validator. Messages are in the request's locale, the application's {@code
 * ConstraintValidator}s are injected like beans, and no expression language is needed.
 */
public class LocalValidatorFactoryBean extends SpringValidatorAdapter
    implements ApplicationContextAware, InitializingBean, DisposableBean {

  private final Map<String, String> properties = new LinkedHashMap<>();
  private @Nullable Class<?> providerClass;
  private @Nullable MessageSource messages;
  private @Nullable MessageInterpolator interpolator;
  private @Nullable ConstraintValidatorFactory constraintValidators;
  private @Nullable ApplicationContext context;
  private @Nullable ValidatorFactory factory;
  private volatile jakarta.validation.@Nullable Validator validator;

  public LocalValidatorFactoryBean() {}

  /** Chooses among several providers on the class path. */
  public void setProviderClass(Class<?> providerClass) {
    this.providerClass = providerClass;
  }

  /** Looks up the <code>{keys}</code> in constraint messages here before the provider's bundles. */
  public void setValidationMessageSource(MessageSource messageSource) {
    this.messages = messageSource;
  }

  /** Replaces the provider's interpolator. It is still called with the request's locale. */
  public void setMessageInterpolator(MessageInterpolator messageInterpolator) {
    this.interpolator = messageInterpolator;
  }

  public void setConstraintValidatorFactory(ConstraintValidatorFactory constraintValidatorFactory) {
    this.constraintValidators = constraintValidatorFactory;
  }

  /** Adds settings for the provider, such as {@code hibernate.validator.fail_fast}. */
  public void setValidationProperties(Properties validationProperties) {
    validationProperties.forEach((key, value) -> properties.put(key.toString(), value.toString()));
  }

  /** Adds settings for the provider. */
  public void setValidationPropertyMap(Map<String, String> validationProperties) {
    properties.putAll(validationProperties);
  }

  /** Returns the live map of settings for the provider. */
  public Map<String, String> getValidationPropertyMap() {
    return properties;
  }

  @Override
  public void setApplicationContext(ApplicationContext applicationContext) {
    this.context = applicationContext;
  }

  /** Starts the provider. If nobody calls this, the first validation does. */
  @Override
  @SuppressWarnings({"unchecked", "rawtypes"})
  public synchronized void afterPropertiesSet() {
    if (validator != null) {
      return;
    }
    Configuration<?> configuration =
        providerClass == null
            ? Validation.byDefaultProvider().configure()
            : Validation.byProvider((Class) providerClass.asSubclass(ValidationProvider.class))
                .configure();
    ProviderSupport support = new ProviderSupport(configuration, context);
    configuration.messageInterpolator(
        new ConstraintMessages(configuration, interpolator, messages));
    configuration.constraintValidatorFactory(
        constraintValidators != null ? constraintValidators : support);
    configuration.parameterNameProvider(support);
    properties.forEach(configuration::addProperty);
    factory = configuration.buildValidatorFactory();
    validator = factory.getValidator();
  }

  /** Returns the provider's own validator. */
  public jakarta.validation.Validator getValidator() {
    if (validator == null) {
      afterPropertiesSet();
    }
    return Objects.requireNonNull(validator);
  }

  @Override
  jakarta.validation.Validator delegate() {
    return getValidator();
  }

  /** Releases the provider's resources. */
  public synchronized void close() {
    if (factory != null) {
      factory.close();
    }
  }

  @Override
  public void destroy() {
    close();
  }
}
