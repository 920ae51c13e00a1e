package io.foyer.convert;

/**
 * Takes the application's converters. They win over the built-in ones, and of two for the same
 * types the later wins. Register them before the dispatcher starts: it chooses converters once.
 */
public interface ConverterRegistry {

  /**
   * Adds a converter whose class declares its two types.
   *
   * @throws IllegalArgumentException if it does not, as with a lambda
   */
  void addConverter(Converter<?, ?> converter);

  /** Adds a converter for the given types; this form takes lambdas. */
  <S, T> void addConverter(
      Class<S> sourceType, Class<T> targetType, Converter<? super S, ? extends T> converter);

  void addConverter(GenericConverter converter);

  void addConverterFactory(ConverterFactory<?, ?> factory);
}
