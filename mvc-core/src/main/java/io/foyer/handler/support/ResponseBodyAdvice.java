package io.foyer.handler.support;

import io.foyer.core.MethodParameter;
import io.foyer.http.MediaType;
import io.foyer.http.ServerHttpRequest;
import io.foyer.http.ServerHttpResponse;
import io.foyer.http.converter.HttpMessageConverter;
import org.jspecify.annotations.Nullable;

/** Lets a {@code @ControllerAdvice} bean replace a body just before it is written. */
public interface ResponseBodyAdvice<T> {
  boolean supports(
      MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converterType);

  /** The body to write with the converter that was already chosen; null writes none. */
  @Nullable T beforeBodyWrite(
      @Nullable T body,
      MethodParameter returnType,
      MediaType contentType,
      Class<? extends HttpMessageConverter<?>> converterType,
      ServerHttpRequest request,
      ServerHttpResponse response);
}
