package io.foyer.handler.support;

import io.foyer.core.MethodParameter;
import io.foyer.dispatch.NativeWebRequest;
import org.jspecify.annotations.Nullable;

/** Supplies handler parameters that no built-in annotation or type claims. */
public interface HandlerMethodArgumentResolver {
  /** Asked once for each parameter, at start-up. */
  boolean supportsParameter(MethodParameter parameter);

  @Nullable Object resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer container,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders)
      throws Exception;
}
