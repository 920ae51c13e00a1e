package io.foyer.handler.support;

import io.foyer.bind.WebDataBinder;
import io.foyer.dispatch.NativeWebRequest;
import org.jspecify.annotations.Nullable;

/** Makes binders that the current controller's {@code @InitBinder} methods have set up. */
public interface WebDataBinderFactory {
  /**
   * A new binder.
   *
   * @param target null for a binder that only converts values
   */
  WebDataBinder createBinder(NativeWebRequest request, @Nullable Object target, String objectName)
      throws Exception;
}
