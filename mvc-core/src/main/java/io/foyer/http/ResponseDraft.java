package io.foyer.http;

import io.foyer.http.ResponseEntity.BodyBuilder;
import java.net.URI;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A {@link ResponseEntity} being built. */
final class ResponseDraft implements BodyBuilder {
  private final HttpStatusCode status;
  private final HttpHeaders headers = new HttpHeaders();
  private @Nullable ProblemDetail problem;

  ResponseDraft(HttpStatusCode status) {
    this.status = status;
  }

  ResponseDraft(ProblemDetail problem) {
    this(HttpStatusCode.valueOf(problem.getStatus()));
    this.problem = problem;
  }

  @Override
  public BodyBuilder header(String name, String... values) {
    for (String value : values) {
      headers.add(name, value);
    }
    return this;
  }

  @Override
  public BodyBuilder headers(@Nullable HttpHeaders others) {
    if (others != null) {
      headers.putAll(others);
    }
    return this;
  }

  @Override
  public BodyBuilder headers(Consumer<HttpHeaders> editor) {
    editor.accept(headers);
    return this;
  }

  @Override
  public BodyBuilder allow(HttpMethod... methods) {
    headers.setAllow(new LinkedHashSet<>(Arrays.asList(methods)));
    return this;
  }

  @Override
  public BodyBuilder eTag(@Nullable String tag) {
    headers.setETag(tag);
    return this;
  }

  @Override
  public BodyBuilder lastModified(ZonedDateTime time) {
    return lastModified(time.toInstant());
  }

  @Override
  public BodyBuilder lastModified(Instant time) {
    return lastModified(time.toEpochMilli());
  }

  @Override
  public BodyBuilder lastModified(long millis) {
    headers.setLastModified(millis);
    return this;
  }

  @Override
  public BodyBuilder location(URI location) {
    headers.setLocation(location);
    return this;
  }

  @Override
  public BodyBuilder cacheControl(CacheControl cacheControl) {
    headers.setCacheControl(cacheControl);
    return this;
  }

  @Override
  public BodyBuilder varyBy(String... requestHeaders) {
    headers.setVary(Arrays.asList(requestHeaders));
    return this;
  }

  @Override
  public BodyBuilder contentLength(long length) {
    headers.setContentLength(length);
    return this;
  }

  @Override
  public BodyBuilder contentType(MediaType type) {
    headers.setContentType(type);
    return this;
  }

  @Override
  @SuppressWarnings("unchecked") // Callers of of(problem) may declare any body type.
  public <T> ResponseEntity<T> build() {
    return body((T) problem);
  }

  @Override
  public <T> ResponseEntity<T> body(@Nullable T body) {
    return new ResponseEntity<>(body, headers, status);
  }
}
