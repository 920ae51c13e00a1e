package io.foyer.convert;

/** The conversion service that a dispatcher uses unless the application gives it another. */
public class DefaultFormattingConversionService extends FormattingConversionService {

  public DefaultFormattingConversionService() {}
}
