package io.foyer.convert;

/** A conversion service that takes converters but no formatters. */
public class DefaultConversionService extends GenericConversionService {

  public DefaultConversionService() {}
}
