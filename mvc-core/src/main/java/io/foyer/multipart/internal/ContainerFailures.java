package io.foyer.multipart.internal;

import io.foyer.http.HttpStatus;
import io.foyer.http.ResponseStatusException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Recognises, by class name, what Jetty and Tomcat throw when they cannot parse a request. */
public final class ContainerFailures {
  private static final int DEEPEST_CAUSE = 8;

  private ContainerFailures() {}

  /** The 400 or 413 that the failure stands for, or null if it is not a container's refusal. */
  public static @Nullable ResponseStatusException translate(Throwable failure) {
    if (!isRefusal(failure.getClass())) {
      return null;
    }
    return isTooLarge(failure)
        ? new ResponseStatusException(
            HttpStatus.valueOf(413), "The form is larger than the server's limit.", failure)
        : malformed(failure);
  }

  static ResponseStatusException malformed(Throwable cause) {
    return new ResponseStatusException(
        HttpStatus.BAD_REQUEST, "A header, the query string or the body is malformed.", cause);
  }

  private static boolean isRefusal(Class<?> type) {
    String name = type.getName();
    return name.equals("org.apache.tomcat.util.http.InvalidParameterException")
        || name.equals("org.apache.coyote.BadRequestException")
        || name.equals("org.eclipse.jetty.http.BadMessageException")
        || name.startsWith("org.eclipse.jetty.http.HttpException$")
        || name.equals("org.eclipse.jetty.server.internal.HttpConnection$HttpEofException");
  }

  /** Neither container has one type for it, but both say so somewhere among the causes. */
  static boolean isTooLarge(Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
      // Tomcat quotes the client's own text in brackets.
      String text = cause.toString().toLowerCase(Locale.ROOT).split("\\[", 2)[0];
      for (String sign : new String[] {"exceed", "too large", "too big", "too many", "maximum"}) {
        if (text.contains(sign)) {
          return true;
        }
      }
      cause = cause.getCause();
    }
    return false;
  }
}
