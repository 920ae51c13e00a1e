package io.foyer.dispatch;

import io.foyer.dispatch.internal.Exchange;
import org.jspecify.annotations.Nullable;

/** The request that this thread serves, as a {@link ServletRequestAttributes}. */
public final class RequestContextHolder {
  private static final ThreadLocal<@Nullable RequestAttributes> OUTSIDE_DISPATCH =
      new ThreadLocal<>();

  private RequestContextHolder() {}

  /** The current request, or null. */
  public static @Nullable RequestAttributes getRequestAttributes() {
    Exchange exchange = Exchange.current();
    return exchange != null ? exchange.webRequest() : OUTSIDE_DISPATCH.get();
  }

  /** The current request; an {@link IllegalStateException} if there is none. */
  public static RequestAttributes currentRequestAttributes() {
    RequestAttributes attributes = getRequestAttributes();
    if (attributes == null) {
      throw new IllegalStateException(
          "This thread serves no request. To use request state in a filter or another servlet,"
              + " register RequestContextListener.");
    }
    return attributes;
  }

  /** Binds a request to a thread that no dispatcher runs on, as in a test; null unbinds it. */
  public static void setRequestAttributes(@Nullable RequestAttributes attributes) {
    OUTSIDE_DISPATCH.set(attributes);
  }

  public static void resetRequestAttributes() {
    OUTSIDE_DISPATCH.remove();
  }
}
