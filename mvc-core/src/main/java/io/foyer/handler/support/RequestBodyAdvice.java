package io.foyer.handler.support;

import io.foyer.core.MethodParameter;
import io.foyer.http.HttpInputMessage;
import io.foyer.http.converter.HttpMessageConverter;
import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Lets a {@code @ControllerAdvice} bean replace a request's body before and after it is read. */
public interface RequestBodyAdvice {
  boolean supports(
      MethodParameter parameter,
      Type targetType,
      Class<? extends HttpMessageConverter<?>> converterType);

  /** The message that the converter will read. */
  default HttpInputMessage beforeBodyRead(
      HttpInputMessage message,
      MethodParameter parameter,
      Type targetType,
      Class<? extends HttpMessageConverter<?>> converterType)
      throws IOException {
    return message;
  }

  /** The value that the handler will get. */
  default Object afterBodyRead(
      Object body,
      HttpInputMessage message,
      MethodParameter parameter,
      Type targetType,
      Class<? extends HttpMessageConverter<?>> converterType) {
    return body;
  }

  /** The value that the handler will get when the request has no body. */
  default @Nullable Object handleEmptyBody(
      @Nullable Object body,
      HttpInputMessage message,
      MethodParameter parameter,
      Type targetType,
      Class<? extends HttpMessageConverter<?>> converterType) {
    return body;
  }
}
