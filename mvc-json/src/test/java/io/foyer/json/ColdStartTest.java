package io.foyer.json;

import static org.assertj.core.api.Assertions.assertThat;

import io.foyer.http.MediaType;
import io.foyer.http.internal.PreparingConverter;
import java.lang.annotation.Annotation;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ColdStartTest {

  /** Plans as the dispatcher does. It runs in a class loader that has no Jackson. */
  public static final class Planning implements Supplier<String> {
    @Override
    public String get() {
      MappingJackson2HttpMessageConverter converter = new MappingJackson2HttpMessageConverter();
      Annotation[] none = {};
      return converter.canRead(Planning.class, MediaType.APPLICATION_JSON)
          + " "
          + converter.canWrite(Planning.class, MediaType.ALL)
          + " "
          + (PreparingConverter.of(converter).prepareReader(Planning.class, none) != null)
          + " "
          + PreparingConverter.of(converter)
              .prepareWriter(Planning.class, MediaType.APPLICATION_JSON, none)
              .contentType();
    }
  }

  private static URL home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  @Test
  void planningLoadsNothingOfJackson() throws Exception {
    URL[] path = {home(Planning.class), home(Codec.class), home(MediaType.class)};
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Supplier<?> planning =
          (Supplier<?>) loader.loadClass(Planning.class.getName()).getConstructor().newInstance();

      assertThat(planning.get()).isEqualTo("true true true application/json");
    }
  }
}
