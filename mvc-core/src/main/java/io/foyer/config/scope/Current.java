package io.foyer.config.scope;

import io.foyer.dispatch.NativeWebRequest;
import io.foyer.dispatch.RequestContextHolder;
import io.foyer.dispatch.ServletRequestAttributes;
import io.foyer.dispatch.ServletWebRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The objects of the request that this thread serves, which beans receive as proxies. */
enum Current implements Supplier<Object> {
  REQUEST(HttpServletRequest.class),
  RESPONSE(HttpServletResponse.class),
  SESSION(HttpSession.class),
  WEB_REQUEST(NativeWebRequest.class);

  final Class<?> type;

  Current(Class<?> type) {
    this.type = type;
  }

  static @Nullable Current of(Class<?> wanted) {
    for (Current current : values()) {
      if (wanted.isInterface() && wanted.isAssignableFrom(current.type)) {
        return current;
      }
    }
    return null;
  }

  @Override
  public Object get() {
    ServletRequestAttributes attributes =
        (ServletRequestAttributes) RequestContextHolder.currentRequestAttributes();
    return switch (this) {
      case REQUEST -> attributes.getRequest();
      case RESPONSE ->
          Objects.requireNonNull(
              attributes.getResponse(),
              "Outside a dispatcher, the current request has no response.");
      case SESSION -> attributes.getRequest().getSession();
      case WEB_REQUEST ->
          attributes instanceof NativeWebRequest
              ? attributes
              : new ServletWebRequest(attributes.getRequest(), attributes.getResponse());
    };
  }
}
