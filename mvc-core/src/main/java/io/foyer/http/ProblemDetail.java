package io.foyer.http;

import java.io.Serializable;
import java.net.URI;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An error document as RFC 9457 defines it. Returned from a handler, it sets the response's status
 * and is written as {@code application/problem+json}, with its properties beside the standard
 * members.
 */
public class ProblemDetail implements Serializable {
  private static final long serialVersionUID = 1;

  private @Nullable URI type;
  private @Nullable String title;
  private int status;
  private @Nullable String detail;
  private @Nullable URI instance;
  private @Nullable Map<String, @Nullable Object> properties;

  /** For subclasses and deserializers. */
  protected ProblemDetail() {}

  protected ProblemDetail(int status) {
    this.status = status;
  }

  /** Copies {@code other}, for a subclass that adds members. */
  protected ProblemDetail(ProblemDetail other) {
    type = other.type;
    title = other.title;
    status = other.status;
    detail = other.detail;
    instance = other.instance;
    properties = other.properties == null ? null : new LinkedHashMap<>(other.properties);
  }

  public static ProblemDetail forStatus(HttpStatusCode status) {
    return forStatus(status.value());
  }

  public static ProblemDetail forStatus(int status) {
    return new ProblemDetail(status);
  }

  public static ProblemDetail forStatusAndDetail(HttpStatusCode status, @Nullable String detail) {
    ProblemDetail problem = forStatus(status);
    problem.detail = detail;
    return problem;
  }

  /** Returns the URI of this kind of problem; null means {@code about:blank}. */
  public @Nullable URI getType() {
    return type;
  }

  public void setType(@Nullable URI type) {
    this.type = type;
  }

  /** Returns the title that was set, or else the reason phrase of the status. */
  public @Nullable String getTitle() {
    HttpStatus named = title == null ? HttpStatus.resolve(status) : null;
    return named == null ? title : named.getReasonPhrase();
  }

  public void setTitle(@Nullable String title) {
    this.title = title;
  }

  public int getStatus() {
    return status;
  }

  public void setStatus(HttpStatus status) {
    this.status = status.value();
  }

  public void setStatus(int status) {
    this.status = status;
  }

  public @Nullable String getDetail() {
    return detail;
  }

  public void setDetail(@Nullable String detail) {
    this.detail = detail;
  }

  /** Returns the URI of this occurrence. Left null, it becomes the request's path when written. */
  public @Nullable URI getInstance() {
    return instance;
  }

  public void setInstance(@Nullable URI instance) {
    this.instance = instance;
  }

  /** Returns the members beyond the standard ones, or null if there are none. */
  public @Nullable Map<String, @Nullable Object> getProperties() {
    return properties;
  }

  public void setProperties(@Nullable Map<String, @Nullable Object> properties) {
    this.properties = properties == null ? null : new LinkedHashMap<>(properties);
  }

  public void setProperty(String name, @Nullable Object value) {
    if (properties == null) {
      properties = new LinkedHashMap<>();
    }
    properties.put(name, value);
  }

  private List<@Nullable Object> members() {
    return Arrays.asList(type, getTitle(), status, detail, instance, properties);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProblemDetail that && members().equals(that.members());
  }

  @Override
  public int hashCode() {
    return members().hashCode();
  }

  @Override
  public String toString() {
    return "ProblemDetail[type='"
        + type
        + "', title='"
        + getTitle()
        + "', status="
        + status
        + ", detail='"
        + detail
        + "', instance='"
        + instance
        + "', properties='"
        + properties
        + "']";
  }
}
