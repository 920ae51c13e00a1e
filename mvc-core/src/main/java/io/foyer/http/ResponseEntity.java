package io.foyer.http;

import io.foyer.util.MultiValueMap;
import java.net.URI;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A whole response: status, headers and body. If a 200 to a GET or HEAD has an {@code ETag} or
 * {@code Last-Modified} that the client already holds, Foyer answers 304 without the body.
 */
@SuppressWarnings("TypeParameterUnusedInFormals") // A response without a body fits any body type.
public class ResponseEntity<T> extends HttpEntity<T> {
  private final HttpStatusCode status;

  public ResponseEntity(HttpStatusCode status) {
    this(null, (HttpHeaders) null, status);
  }

  public ResponseEntity(@Nullable T body, HttpStatusCode status) {
    this(body, (HttpHeaders) null, status);
  }

  public ResponseEntity(HttpHeaders headers, HttpStatusCode status) {
    this(null, headers, status);
  }

  public ResponseEntity(MultiValueMap<String, String> headers, HttpStatusCode status) {
    this(null, headers, status);
  }

  public ResponseEntity(@Nullable T body, @Nullable HttpHeaders headers, int status) {
    this(body, headers, HttpStatusCode.valueOf(status));
  }

  public ResponseEntity(@Nullable T body, @Nullable HttpHeaders headers, HttpStatusCode status) {
    super(body, headers);
    this.status = Objects.requireNonNull(status, "status");
  }

  public ResponseEntity(
      @Nullable T body, @Nullable MultiValueMap<String, String> headers, HttpStatusCode status) {
    this(body, headers == null ? null : new HttpHeaders(headers), status);
  }

  public static BodyBuilder status(HttpStatusCode status) {
    return new ResponseDraft(status);
  }

  public static BodyBuilder status(int status) {
    return status(HttpStatusCode.valueOf(status));
  }

  public static BodyBuilder ok() {
    return status(HttpStatus.OK);
  }

  public static <T> ResponseEntity<T> ok(@Nullable T body) {
    return new ResponseEntity<>(body, HttpStatus.OK);
  }

  /** Returns 200 with the body if there is one, and 404 if not. */
  public static <T> ResponseEntity<T> of(Optional<T> body) {
    return ofNullable(body.orElse(null));
  }

  /** Starts a response that has the problem as its body, and the problem's status. */
  public static HeadersBuilder<?> of(ProblemDetail problem) {
    return new ResponseDraft(problem);
  }

  /** Returns 200 with the body, or 404 if it is null. */
  public static <T> ResponseEntity<T> ofNullable(@Nullable T body) {
    return new ResponseEntity<>(body, body == null ? HttpStatus.NOT_FOUND : HttpStatus.OK);
  }

  public static BodyBuilder created(URI location) {
    return status(HttpStatus.CREATED).location(location);
  }

  public static BodyBuilder accepted() {
    return status(HttpStatus.ACCEPTED);
  }

  public static HeadersBuilder<?> noContent() {
    return status(HttpStatus.NO_CONTENT);
  }

  public static BodyBuilder badRequest() {
    return status(HttpStatus.BAD_REQUEST);
  }

  public static HeadersBuilder<?> notFound() {
    return status(HttpStatus.NOT_FOUND);
  }

  public static BodyBuilder unprocessableContent() {
    return status(HttpStatus.UNPROCESSABLE_CONTENT);
  }

  public static BodyBuilder unprocessableEntity() {
    return status(HttpStatus.UNPROCESSABLE_ENTITY);
  }

  public static BodyBuilder internalServerError() {
    return status(HttpStatus.INTERNAL_SERVER_ERROR);
  }

  public HttpStatusCode getStatusCode() {
    return status;
  }

  public int getStatusCodeValue() {
    return status.value();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return super.equals(other)
        && other instanceof ResponseEntity<?> that
        && status.equals(that.status);
  }

  @Override
  public int hashCode() {
    return 31 * super.hashCode() + status.value();
  }

  @Override
  public String toString() {
    return "<"
        + status
        + (status instanceof HttpStatus named ? " " + named.getReasonPhrase() : "")
        + ","
        + super.toString().substring(1);
  }

  /** Sets the headers of a response. */
  public interface HeadersBuilder<B extends HeadersBuilder<B>> {
    /** Adds the values to those that the header has. */
    B header(String name, String... values);

    /** Copies the headers in, replacing those of the same names. */
    B headers(@Nullable HttpHeaders headers);

    B headers(Consumer<HttpHeaders> editor);

    B allow(HttpMethod... methods);

    /** Sets the entity tag, adding the quotes if it has none. */
    B eTag(@Nullable String tag);

    B lastModified(ZonedDateTime time);

    B lastModified(Instant time);

    B lastModified(long millis);

    B location(URI location);

    B cacheControl(CacheControl cacheControl);

    B varyBy(String... requestHeaders);

    /** Finishes the response without a body. */
    <T> ResponseEntity<T> build();
  }

  /** Sets the headers and body of a response. */
  public interface BodyBuilder extends HeadersBuilder<BodyBuilder> {
    BodyBuilder contentLength(long length);

    /** Fixes the media type, so that it is not negotiated. */
    BodyBuilder contentType(MediaType type);

    <T> ResponseEntity<T> body(@Nullable T body);
  }
}
