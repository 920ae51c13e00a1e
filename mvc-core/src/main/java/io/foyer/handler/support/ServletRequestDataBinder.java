package io.foyer.handler.support;

import io.foyer.bind.WebDataBinder;
import jakarta.servlet.ServletRequest;
import org.jspecify.annotations.Nullable;

/** The binder that {@code @InitBinder} methods get, which can also bind a request by hand. */
public class ServletRequestDataBinder extends WebDataBinder {
  public ServletRequestDataBinder(@Nullable Object target) {
    super(target);
  }

  public ServletRequestDataBinder(@Nullable Object target, String objectName) {
    super(target, objectName);
  }

  /** Binds the request's parameters. Errors go to {@link #getBindingResult}. */
  public void bind(ServletRequest request) {
    bind(request.getParameterMap());
  }
}
