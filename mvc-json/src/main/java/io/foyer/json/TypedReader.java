package io.foyer.json;

import com.fasterxml.jackson.databind.ObjectReader;
import io.foyer.http.internal.PreparedReader;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Reads one type. It makes Jackson's reader for the first body, and keeps it. */
final class TypedReader implements PreparedReader {
  private final AbstractJackson2HttpMessageConverter converter;
  private final Type type;
  private final @Nullable Class<?> view;
  private volatile @Nullable ObjectReader reader;

  TypedReader(AbstractJackson2HttpMessageConverter converter, Type type, @Nullable Class<?> view) {
    this.converter = converter;
    this.type = type;
    this.view = view;
  }

  @Override
  public @Nullable Object read(InputStream body, @Nullable Charset charset) throws IOException {
    Codec codec = converter.codec();
    ObjectReader known = reader;
    if (known == null) {
      known = codec.reader(type, view);
      reader = known;
    }
    return codec.read(known, body, charset);
  }
}
