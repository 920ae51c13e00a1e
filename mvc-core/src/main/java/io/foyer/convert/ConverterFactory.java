package io.foyer.convert;

/**
 * Makes converters for a family of target types, such as all enums with a code.
 *
 * @param <S> the source type
 * @param <R> the common supertype of the targets
 */
public interface ConverterFactory<S, R> {

  <T extends R> Converter<S, T> getConverter(Class<T> targetType);
}
