package io.foyer.http;

import java.net.URI;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A whole error response: status, headers and problem document. An exception that implements this
 * is answered with it when no exception handler steps in, and a handler may return one.
 */
public interface ErrorResponse {

  /** Returns a response that reports {@code cause} with the given status and detail. */
  static ErrorResponse create(Throwable cause, HttpStatusCode status, String detail) {
    return builder(cause, status, detail).build();
  }

  static Builder builder(Throwable cause, HttpStatusCode status, String detail) {
    return builder(cause, ProblemDetail.forStatusAndDetail(status, detail));
  }

  static Builder builder(Throwable cause, ProblemDetail problem) {
    return new Builder(
        new ErrorResponseException(HttpStatusCode.valueOf(problem.getStatus()), problem, cause));
  }

  HttpStatusCode getStatusCode();

  default HttpHeaders getHeaders() {
    return HttpHeaders.EMPTY;
  }

  /** Returns the document for the client: the same object each time, so that it can be amended. */
  ProblemDetail getBody();

  /** The message code for the detail; by default {@code problemDetail.} and the class's name. */
  default String getDetailMessageCode() {
    return "problemDetail." + getClass().getName();
  }

  /** The arguments for the message of {@link #getDetailMessageCode}. */
  default Object @Nullable [] getDetailMessageArguments() {
    return null;
  }

  /**
   * The message code for the title; by default {@code problemDetail.title.} and the class's name.
   */
  default String getTitleMessageCode() {
    return "problemDetail.title." + getClass().getName();
  }

  /** The message code for the type; by default {@code problemDetail.type.} and the class's name. */
  default String getTypeMessageCode() {
    return "problemDetail.type." + getClass().getName();
  }

  /** Fills in an {@link ErrorResponse}. */
  final class Builder {
    private final ErrorResponse response;

    private Builder(ErrorResponse response) {
      this.response = response;
    }

    public Builder header(String name, String... values) {
      response.getHeaders().addAll(name, Arrays.asList(values));
      return this;
    }

    public Builder type(URI type) {
      response.getBody().setType(type);
      return this;
    }

    public Builder title(@Nullable String title) {
      response.getBody().setTitle(title);
      return this;
    }

    public Builder detail(String detail) {
      response.getBody().setDetail(detail);
      return this;
    }

    public Builder instance(@Nullable URI instance) {
      response.getBody().setInstance(instance);
      return this;
    }

    public Builder property(String name, @Nullable Object value) {
      response.getBody().setProperty(name, value);
      return this;
    }

    public ErrorResponse build() {
      return response;
    }
  }
}
