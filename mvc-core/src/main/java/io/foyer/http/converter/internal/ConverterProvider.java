package io.foyer.http.converter.internal;

import io.foyer.http.converter.HttpMessageConverter;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A module's message converters, found through {@link ServiceLoader}. */
public interface ConverterProvider {

  /**
   * Returns new converters, in order of preference. They follow the built-in ones.
   *
   * @param beans gives the application's only or primary bean of a class, or null. It takes the
   *     class's name, so that asking loads nothing. It is called before this method returns, and
   *     not kept
   */
  List<HttpMessageConverter<?>> converters(Function<String, @Nullable Object> beans);
}
