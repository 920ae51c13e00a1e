package io.foyer.json;

import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.foyer.core.internal.Facets;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Types;
import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpInputMessage;
import io.foyer.http.HttpOutputMessage;
import io.foyer.http.MediaType;
import io.foyer.http.ProblemDetail;
import io.foyer.http.converter.AbstractGenericHttpMessageConverter;
import io.foyer.http.internal.PreparedReader;
import io.foyer.http.internal.PreparedWriter;
import io.foyer.http.internal.PreparingConverter;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the JSON and XML converters share. Unless it is given a mapper, a converter builds one with
 * {@link Jackson2ObjectMapperBuilder} for the first body, so that start-up does not wait for
 * Jackson. Finish configuring a mapper before the first request.
 */
public abstract class AbstractJackson2HttpMessageConverter
    extends AbstractGenericHttpMessageConverter<Object> {
  static {
    Facets.offer(
        AbstractJackson2HttpMessageConverter.class,
        PreparingConverter.class,
        converter -> converter.new Preparing());
  }

  private static final String JSON_VIEW = "com.fasterxml.jackson.annotation.JsonView";

  private @Nullable ObjectMapper mapper;
  private @Nullable Boolean prettyPrint;
  private volatile @Nullable Codec codec;

  AbstractJackson2HttpMessageConverter(@Nullable ObjectMapper mapper, MediaType... supported) {
    super(supported);
    this.mapper = mapper;
  }

  abstract ObjectMapper defaultMapper();

  /** The media type of a {@link ProblemDetail} in this format. */
  abstract MediaType problemType();

  /** Whether no user's subclass can have overridden reading or writing. */
  abstract boolean isPlain();

  /** Text to send before each body. */
  String prefix() {
    return "";
  }

  public synchronized ObjectMapper getObjectMapper() {
    if (mapper == null) {
      mapper = defaultMapper();
    }
    return mapper;
  }

  public synchronized void setObjectMapper(ObjectMapper mapper) {
    this.mapper = Objects.requireNonNull(mapper, "mapper");
    codec = null;
  }

  /** Sets whether output is indented, whatever the mapper says. */
  public synchronized void setPrettyPrint(boolean prettyPrint) {
    this.prettyPrint = prettyPrint;
    codec = null;
  }

  final Codec codec() {
    Codec known = codec;
    return known != null ? known : createCodec();
  }

  private synchronized Codec createCodec() {
    Codec known = codec;
    if (known == null) {
      known = new Codec(getObjectMapper(), prettyPrint, prefix());
      codec = known;
    }
    return known;
  }

  @Override
  public List<MediaType> getSupportedMediaTypes(Class<?> type) {
    return ProblemDetail.class.isAssignableFrom(type)
        ? List.of(problemType())
        : getSupportedMediaTypes();
  }

  @Override
  public boolean canWrite(Class<?> type, @Nullable MediaType mediaType) {
    Charset charset = mediaType == null ? null : mediaType.getCharset();
    return (charset == null || charset.canEncode())
        && (super.canWrite(type, mediaType)
            || (ProblemDetail.class.isAssignableFrom(type)
                && problemType().equalsTypeAndSubtype(mediaType)));
  }

  @Override
  public Object read(Type type, @Nullable Class<?> contextClass, HttpInputMessage message)
      throws IOException {
    return readAs(contextClass == null ? type : Types.resolve(type, contextClass), message);
  }

  @Override
  protected Object readInternal(Class<?> type, HttpInputMessage message) throws IOException {
    return readAs(type, message);
  }

  @SuppressWarnings("NullAway") // The body "null" is read as null, which callers treat as no body.
  private Object readAs(Type type, HttpInputMessage message) throws IOException {
    MediaType contentType = message.getHeaders().getContentType();
    Class<?> view = message instanceof ViewedInput viewed ? viewed.view() : null;
    return new TypedReader(this, type, view)
        .read(message.getBody(), contentType == null ? null : contentType.getCharset());
  }

  @Override
  protected void writeInternal(Object value, @Nullable Type type, HttpOutputMessage message)
      throws IOException {
    MediaType contentType =
        Objects.requireNonNullElse(message.getHeaders().getContentType(), MediaType.ALL);
    new TypedWriter(this, type == null ? Object.class : type, contentType, null)
        .write(value, message.getBody());
  }

  private static @Nullable Class<?> view(Annotation[] annotations) {
    for (Annotation annotation : annotations) {
      // By name, so that an application without views does not load the annotation's jar.
      if (annotation.annotationType().getName().equals(JSON_VIEW)) {
        Class<?>[] views = ((JsonView) annotation).value();
        if (views.length != 1) {
          throw new Mistake(
              "@JsonView on a handler must name exactly one view, but names " + views.length + ".");
        }
        return views[0];
      }
    }
    return null;
  }

  private record ViewedInput(HttpInputMessage message, Class<?> view) implements HttpInputMessage {
    @Override
    public InputStream getBody() throws IOException {
      return message.getBody();
    }

    @Override
    public HttpHeaders getHeaders() {
      return message.getHeaders();
    }
  }

  private final class Preparing implements PreparingConverter {
    @Override
    public @Nullable PreparedReader prepareReader(Type type, Annotation[] annotations) {
      Class<?> view = view(annotations);
      return isPlain()
          ? new TypedReader(AbstractJackson2HttpMessageConverter.this, type, view)
          : null;
    }

    @Override
    public @Nullable PreparedWriter prepareWriter(
        Type type, MediaType mediaType, Annotation[] annotations) {
      Class<?> view = view(annotations);
      Charset charset = mediaType.getCharset() == null ? getDefaultCharset() : null;
      return isPlain()
          ? new TypedWriter(
              AbstractJackson2HttpMessageConverter.this,
              type,
              charset == null ? mediaType : new MediaType(mediaType, charset),
              view)
          : null;
    }

    @Override
    public HttpInputMessage annotateInput(HttpInputMessage message, Annotation[] annotations) {
      Class<?> view = view(annotations);
      return view == null ? message : new ViewedInput(message, view);
    }

    @Override
    public Object annotateOutput(Object value, Annotation[] annotations) {
      Class<?> view = view(annotations);
      if (view == null) {
        return value;
      }
      MappingJacksonValue wrapped =
          value instanceof MappingJacksonValue given ? given : new MappingJacksonValue(value);
      wrapped.setSerializationView(view);
      return wrapped;
    }
  }
}
