package io.foyer.handler.argument;

import io.foyer.core.MethodParameter;
import io.foyer.core.internal.Mistake;
import io.foyer.core.internal.Types;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.dispatch.internal.ServletHeaders;
import io.foyer.error.HttpMediaTypeNotSupportedException;
import io.foyer.handler.call.Recent;
import io.foyer.handler.call.Setting;
import io.foyer.handler.support.RequestBodyAdvice;
import io.foyer.http.HttpHeaders;
import io.foyer.http.HttpInputMessage;
import io.foyer.http.HttpMethod;
import io.foyer.http.MediaType;
import io.foyer.http.converter.GenericHttpMessageConverter;
import io.foyer.http.converter.HttpMessageConverter;
import io.foyer.http.converter.HttpMessageNotReadableException;
import io.foyer.http.internal.PreparedReader;
import io.foyer.http.internal.PreparingConverter;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a message into one type, with the first converter that takes its media type. */
final class BodyConversion {
  /** A converter, and its short cut if it has one and no advice must see the message. */
  private record Choice(
      HttpMessageConverter<?> converter,
      @Nullable PreparingConverter preparing,
      @Nullable PreparedReader prepared) {}

  private record Message(HttpHeaders getHeaders, InputStream getBody) implements HttpInputMessage {}

  private final MethodParameter parameter;
  private final Type type;
  private final List<HttpMessageConverter<?>> converters;
  private final List<RequestBodyAdvice> advice;
  private final Recent<Choice> choices = new Recent<>();

  BodyConversion(MethodParameter parameter, Type type, Setting setting) {
    this.parameter = parameter;
    this.type = type;
    this.converters = setting.toolkit().converters();
    this.advice = setting.requestAdvice();
    if (converterFor(null) == null) {
      throw Mistake.omission(
          "no HttpMessageConverter can read "
              + Arguments.describe(parameter)
              + ". For JSON, add the dependency io.foyer:mvc-json.");
    }
  }

  /**
   * The value, or null for an empty body.
   *
   * @param body null if it is empty
   * @param part the headers of the part that is read, or null for those of the request
   */
  @Nullable Object read(
      @Nullable InputStream body,
      @Nullable MediaType declared,
      @Nullable HttpHeaders part,
      Exchange exchange)
      throws IOException, HttpMediaTypeNotSupportedException {
    MediaType mediaType = declared != null ? declared : MediaType.APPLICATION_OCTET_STREAM;
    Choice choice = choose(mediaType);
    if (choice == null) {
      String method = exchange.method();
      if (body == null
          && (declared == null
              || !(method.equals("POST") || method.equals("PUT") || method.equals("PATCH")))) {
        return null;
      }
      throw new HttpMediaTypeNotSupportedException(
          mediaType, supported(), HttpMethod.valueOf(method));
    }
    try {
      if (choice.prepared() != null) {
        return body == null ? null : choice.prepared().read(body, mediaType.getCharset());
      }
      HttpHeaders headers = part != null ? part : ServletHeaders.of(exchange.request());
      return readAdvised(
          choice,
          new Message(headers, body != null ? body : InputStream.nullInputStream()),
          body == null);
    } catch (IOException e) {
      throw new HttpMessageNotReadableException(
          "The request body could not be read to its end.", e, null);
    }
  }

  @SuppressWarnings("unchecked")
  private @Nullable Object readAdvised(Choice choice, HttpInputMessage original, boolean empty)
      throws IOException {
    HttpMessageConverter<?> converter = choice.converter();
    var converterType = (Class<? extends HttpMessageConverter<?>>) converter.getClass();
    List<RequestBodyAdvice> applying = new ArrayList<>(advice);
    applying.removeIf(each -> !each.supports(parameter, type, converterType));
    HttpInputMessage message = original;
    Object value = null;
    if (!empty) {
      for (RequestBodyAdvice each : applying) {
        message = each.beforeBodyRead(message, parameter, type, converterType);
      }
      PreparingConverter preparing = choice.preparing();
      HttpInputMessage annotated =
          preparing != null
              ? preparing.annotateInput(message, parameter.getParameterAnnotations())
              : message;
      value =
          converter instanceof GenericHttpMessageConverter<?> generic
              ? generic.read(type, parameter.getContainingClass(), annotated)
              : ((HttpMessageConverter<Object>) converter).read(Types.raw(type), annotated);
    }
    for (RequestBodyAdvice each : applying) {
      if (empty) {
        value = each.handleEmptyBody(value, message, parameter, type, converterType);
      } else if (value != null) {
        value = each.afterBodyRead(value, message, parameter, type, converterType);
      }
    }
    return value;
  }

  private @Nullable Choice choose(MediaType mediaType) {
    Choice known = choices.get(mediaType, null, null);
    if (known != null) {
      return known;
    }
    HttpMessageConverter<?> converter = converterFor(mediaType);
    if (converter == null) {
      return null;
    }
    PreparingConverter preparing = PreparingConverter.of(converter);
    PreparedReader prepared =
        advice.isEmpty() && preparing != null
            ? preparing.prepareReader(type, parameter.getParameterAnnotations())
            : null;
    return choices.put(mediaType, null, null, new Choice(converter, preparing, prepared));
  }

  private @Nullable HttpMessageConverter<?> converterFor(@Nullable MediaType mediaType) {
    for (HttpMessageConverter<?> converter : converters) {
      if (canRead(converter, mediaType)) {
        return converter;
      }
    }
    return null;
  }

  private boolean canRead(HttpMessageConverter<?> converter, @Nullable MediaType mediaType) {
    return converter instanceof GenericHttpMessageConverter<?> generic
        ? generic.canRead(type, parameter.getContainingClass(), mediaType)
        : converter.canRead(Types.raw(type), mediaType);
  }

  private List<MediaType> supported() {
    Set<MediaType> supported = new LinkedHashSet<>();
    for (HttpMessageConverter<?> converter : converters) {
      if (canRead(converter, null)) {
        supported.addAll(converter.getSupportedMediaTypes(Types.raw(type)));
      }
    }
    return List.copyOf(supported);
  }
}
