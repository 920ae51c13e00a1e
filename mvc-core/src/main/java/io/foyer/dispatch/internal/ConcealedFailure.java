package io.foyer.dispatch.internal;

import jakarta.servlet.ServletException;

/**
 * Carries an unhandled exception out to filters and the container. Containers choose the
 * application's error page by {@link #getRootCause}, and fill their own page from the message,
 * stack and {@link #getCause}, so only the first tells.
 */
final class ConcealedFailure extends ServletException {
  private static final long serialVersionUID = 1;

  private final Throwable failure;

  ConcealedFailure(Exception exception) {
    super("The request failed; the server's log has the cause");
    failure =
        exception instanceof ServletException wrapper && wrapper.getRootCause() != null
            ? wrapper.getRootCause()
            : exception;
    setStackTrace(new StackTraceElement[0]);
  }

  @Override
  public Throwable getRootCause() {
    return failure;
  }

  @Override
  @SuppressWarnings("OverrideThrowableToString") // the class name is internal too
  public String toString() {
    return String.valueOf(getMessage());
  }
}
