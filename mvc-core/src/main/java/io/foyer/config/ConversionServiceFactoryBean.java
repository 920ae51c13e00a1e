package io.foyer.config;

import io.foyer.beans.FactoryBean;
import io.foyer.convert.ConversionService;
import io.foyer.convert.Converter;
import io.foyer.convert.ConverterFactory;
import io.foyer.convert.GenericConversionService;
import io.foyer.convert.GenericConverter;
import java.util.Set;

/** Makes a conversion service with the application's converters, for XML configuration. */
public class ConversionServiceFactoryBean implements FactoryBean<ConversionService> {
  private final FormattingConversionServiceFactoryBean factory =
      new FormattingConversionServiceFactoryBean();

  /** Creates a factory for a service with the built-in conversions. */
  public ConversionServiceFactoryBean() {}

  /** Adds {@link Converter}s, {@link ConverterFactory}s and {@link GenericConverter}s. */
  public void setConverters(Set<?> converters) {
    factory.setConverters(converters);
  }

  /** Completes the service now; otherwise {@link #getObject} does. */
  public void afterPropertiesSet() {
    factory.afterPropertiesSet();
  }

  @Override
  public ConversionService getObject() {
    return factory.getObject();
  }

  @Override
  public Class<?> getObjectType() {
    return GenericConversionService.class;
  }
}
