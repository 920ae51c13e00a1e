package io.foyer.handler.support;

import io.foyer.core.MethodParameter;
import io.foyer.dispatch.NativeWebRequest;
import org.jspecify.annotations.Nullable;

/** Takes handler results that no built-in annotation or type claims. */
public interface HandlerMethodReturnValueHandler {
  /** Asked once for each method, at start-up. */
  boolean supportsReturnType(MethodParameter returnType);

  /** Fills the container, or writes the response and marks the request as handled. */
  void handleReturnValue(
      @Nullable Object value,
      MethodParameter returnType,
      ModelAndViewContainer container,
      NativeWebRequest request)
      throws Exception;
}
