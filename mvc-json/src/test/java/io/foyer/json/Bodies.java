package io.foyer.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpInputMessage;
import io.foyer.http.HttpOutputMessage;
import io.foyer.http.internal.PreparedWriter;
import io.foyer.http.internal.PreparingConverter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** Drives converters as a plan does. */
final class Bodies {
  static final Annotation[] NONE = {};

  private Bodies() {}

  record Sent(HttpHeaders getHeaders, ByteArrayOutputStream getBody) implements HttpOutputMessage {}

  record Received(HttpHeaders getHeaders, InputStream getBody) implements HttpInputMessage {}

  static Object read(AbstractJackson2HttpMessageConverter converter, Type type, String text)
      throws IOException {
    return PreparingConverter.of(converter)
        .prepareReader(type, NONE)
        .read(new ByteArrayInputStream(text.getBytes(UTF_8)), null);
  }

  static String write(AbstractJackson2HttpMessageConverter converter, Object value)
      throws IOException {
    return write(
        PreparingConverter.of(converter)
            .prepareWriter(Object.class, converter.getSupportedMediaTypes().get(0), NONE),
        value);
  }

  static String write(PreparedWriter writer, Object value) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    writer.write(value, body);
    return body.toString(UTF_8);
  }
}
