package io.foyer.config;

import io.foyer.beans.FactoryBean;
import io.foyer.convert.AnnotationFormatterFactory;
import io.foyer.convert.Converter;
import io.foyer.convert.ConverterFactory;
import io.foyer.convert.DefaultFormattingConversionService;
import io.foyer.convert.Formatter;
import io.foyer.convert.FormatterRegistrar;
import io.foyer.convert.FormattingConversionService;
import io.foyer.convert.GenericConverter;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a conversion service with the application's converters and formatters, for XML. */
public class FormattingConversionServiceFactoryBean
    implements FactoryBean<FormattingConversionService> {
  private Set<?> converters = Set.of();
  private Set<?> formatters = Set.of();
  private Set<FormatterRegistrar> registrars = Set.of();
  private @Nullable FormattingConversionService service;

  /** Creates a factory for a service with the built-in conversions. */
  public FormattingConversionServiceFactoryBean() {}

  /** Adds {@link Converter}s, {@link ConverterFactory}s and {@link GenericConverter}s. */
  public void setConverters(Set<?> converters) {
    this.converters = converters;
  }

  /** Adds {@link Formatter}s and {@link AnnotationFormatterFactory}s. */
  public void setFormatters(Set<?> formatters) {
    this.formatters = formatters;
  }

  /** Adds registrars, which run after the converters and formatters are in. */
  public void setFormatterRegistrars(Set<FormatterRegistrar> registrars) {
    this.registrars = registrars;
  }

  /** Completes the service now; otherwise {@link #getObject} does. */
  public void afterPropertiesSet() {
    service = create();
  }

  @Override
  public FormattingConversionService getObject() {
    if (service == null) {
      service = create();
    }
    return service;
  }

  @Override
  public Class<?> getObjectType() {
    return FormattingConversionService.class;
  }

  private FormattingConversionService create() {
    FormattingConversionService created = new DefaultFormattingConversionService();
    for (Object candidate : converters) {
      if (candidate instanceof GenericConverter converter) {
        created.addConverter(converter);
      } else if (candidate instanceof Converter<?, ?> converter) {
        created.addConverter(converter);
      } else if (candidate instanceof ConverterFactory<?, ?> factory) {
        created.addConverterFactory(factory);
      } else {
        throw new IllegalArgumentException(
            candidate.getClass().getName()
                + " is listed under converters, but is no Converter, ConverterFactory or GenericConverter.");
      }
    }
    for (Object candidate : formatters) {
      if (candidate instanceof Formatter<?> formatter) {
        created.addFormatter(formatter);
      } else if (candidate instanceof AnnotationFormatterFactory<?> factory) {
        created.addFormatterForFieldAnnotation(factory);
      } else {
        throw new IllegalArgumentException(
            candidate.getClass().getName()
                + " is listed under formatters, but is no Formatter or AnnotationFormatterFactory.");
      }
    }
    for (FormatterRegistrar registrar : registrars) {
      registrar.registerFormatters(created);
    }
    return created;
  }
}
