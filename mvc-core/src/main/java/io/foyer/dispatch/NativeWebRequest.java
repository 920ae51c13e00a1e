package io.foyer.dispatch;

import org.jspecify.annotations.Nullable;

/** A {@link WebRequest} that gives access to the Servlet objects behind it. */
public interface NativeWebRequest extends WebRequest {
  Object getNativeRequest();

  @Nullable Object getNativeResponse();

  /** The request, or one that it wraps, if it is of the type. */
  <T> @Nullable T getNativeRequest(Class<T> type);

  /** The response, or one that it wraps, if it is of the type. */
  <T> @Nullable T getNativeResponse(Class<T> type);
}
