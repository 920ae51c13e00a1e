package io.foyer.handler;

import io.foyer.dispatch.AbstractHandlerExceptionResolver;
import io.foyer.dispatch.ModelAndView;
import io.foyer.dispatch.internal.Exchange;
import io.foyer.error.AsyncRequestNotUsableException;
import io.foyer.handler.call.Causes;
import io.foyer.http.ErrorResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;

/**
 * Answers for Foyer's own exceptions, and any other {@link ErrorResponse}. The client of a handler
 * that writes a body gets its mistake as an RFC 9457 document. All else goes through {@code
 * sendError}, so that the application's error pages apply.
 */
public class DefaultHandlerExceptionResolver extends AbstractHandlerExceptionResolver {

  /** Creates a resolver with order 2. */
  public DefaultHandlerExceptionResolver() {
    super(2);
  }

  @Override
  protected @Nullable ModelAndView doResolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception exception) {
    ErrorResponse error = Refusals.describe(exception);
    if (exception instanceof AsyncRequestNotUsableException || isDisconnect(exception)) {
      // Usually nobody is left to answer. But the lost connection may be another, such as a
      // subscriber's or an upstream server's, and then this client must not be told that all is
      // well.
      if (!response.isCommitted() && response.getStatus() < 400) {
        response.setStatus(error == null ? 500 : error.getStatusCode().value());
      }
      return new ModelAndView();
    }
    return error == null ? null : Refusals.send(error, Exchange.of(request));
  }

  /** Jetty and Tomcat each have a class for a client that went away while it was written to. */
  private static boolean isDisconnect(Exception exception) {
    for (Throwable cause : Causes.of(exception)) {
      String name = cause.getClass().getName();
      if (name.equals("org.eclipse.jetty.io.EofException")
          || name.equals("org.apache.catalina.connector.ClientAbortException")) {
        return true;
      }
    }
    return false;
  }
}
