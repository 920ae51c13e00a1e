package io.foyer.convert;

/** Registers a group of formatters and converters that belong together. */
@FunctionalInterface
public interface FormatterRegistrar {

  void registerFormatters(FormatterRegistry registry);
}
