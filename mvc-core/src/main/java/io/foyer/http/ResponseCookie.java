package io.foyer.http;

import io.foyer.core.internal.LogText;
import io.foyer.http.internal.HeaderText;
import io.foyer.http.internal.HttpDates;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A cookie whose {@link #toString} is the value of a {@code Set-Cookie} header. Immutable. */
public final class ResponseCookie {
  private final ResponseCookieBuilder fields;

  private ResponseCookie(ResponseCookieBuilder fields) {
    this.fields = fields;
  }

  public static ResponseCookieBuilder from(String name) {
    return new ResponseCookieBuilder(name);
  }

  public static ResponseCookieBuilder from(String name, @Nullable String value) {
    return from(name).value(value);
  }

  /** Returns a builder that starts as a copy of this cookie. */
  public ResponseCookieBuilder mutate() {
    return fields.copy();
  }

  public String getName() {
    return fields.name;
  }

  public String getValue() {
    return fields.value;
  }

  /** Returns the lifetime; a negative one lasts until the browser closes. */
  public Duration getMaxAge() {
    return fields.maxAge;
  }

  public @Nullable String getDomain() {
    return fields.domain;
  }

  public @Nullable String getPath() {
    return fields.path;
  }

  public @Nullable String getSameSite() {
    return fields.sameSite;
  }

  public boolean isSecure() {
    return fields.secure;
  }

  public boolean isHttpOnly() {
    return fields.httpOnly;
  }

  public boolean isPartitioned() {
    return fields.partitioned;
  }

  @Override
  public String toString() {
    long seconds = getMaxAge().toSeconds();
    return getName()
        + '='
        + getValue()
        + attribute("Path", getPath())
        + attribute("Domain", getDomain())
        + (seconds < 0
            ? ""
            : "; Max-Age="
                + seconds
                + "; Expires="
                + HttpDates.format(seconds == 0 ? 0 : System.currentTimeMillis() + seconds * 1000))
        + (isSecure() ? "; Secure" : "")
        + (isHttpOnly() ? "; HttpOnly" : "")
        + (isPartitioned() ? "; Partitioned" : "")
        + attribute("SameSite", getSameSite());
  }

  private static String attribute(String name, @Nullable String value) {
    return value == null || value.isEmpty() ? "" : "; " + name + '=' + value;
  }

  /** Cookies are equal if a browser would replace one by the other. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ResponseCookie that
        && getName().equals(that.getName())
        && Objects.equals(getPath(), that.getPath())
        && Objects.equals(getDomain(), that.getDomain());
  }

  @Override
  public int hashCode() {
    return Objects.hash(getName(), getPath(), getDomain());
  }

  /**
   * Fills in a {@link ResponseCookie}. Text that could end the cookie or add an attribute to it is
   * refused with {@link IllegalArgumentException}.
   */
  public static final class ResponseCookieBuilder {
    private final String name;
    private String value = "";
    private Duration maxAge = Duration.ofSeconds(-1);
    private @Nullable String domain;
    private @Nullable String path;
    private @Nullable String sameSite;
    private boolean secure;
    private boolean httpOnly;
    private boolean partitioned;

    private ResponseCookieBuilder(String name) {
      if (!HeaderText.isToken(name)) {
        throw new IllegalArgumentException(
            "\"" + LogText.of(name) + "\" cannot be the name of a cookie.");
      }
      this.name = name;
    }

    private void check(String part, @Nullable String text, String forbidden) {
      for (int i = 0; text != null && i < text.length(); i++) {
        char c = text.charAt(i);
        if (c < ' ' || c > '~' || forbidden.indexOf(c) >= 0) {
          throw new IllegalArgumentException(
              String.format(
                  "The %s of cookie %s cannot hold the character U+%04X. Encode it first.",
                  part, name, (int) c));
        }
      }
    }

    public ResponseCookieBuilder value(@Nullable String value) {
      String text = value == null ? "" : value;
      check(
          "value",
          HeaderText.isQuoted(text) ? text.substring(1, text.length() - 1) : text,
          " \",;\\");
      this.value = text;
      return this;
    }

    public ResponseCookieBuilder maxAge(Duration maxAge) {
      this.maxAge = maxAge;
      return this;
    }

    public ResponseCookieBuilder maxAge(long seconds) {
      return maxAge(Duration.ofSeconds(Math.max(seconds, -1)));
    }

    public ResponseCookieBuilder domain(@Nullable String domain) {
      check("domain", domain, " \",;/\\");
      this.domain = domain;
      return this;
    }

    public ResponseCookieBuilder path(@Nullable String path) {
      check("path", path, ";");
      this.path = path;
      return this;
    }

    public ResponseCookieBuilder sameSite(@Nullable String sameSite) {
      check("SameSite attribute", sameSite, ";");
      this.sameSite = sameSite;
      return this;
    }

    public ResponseCookieBuilder secure(boolean secure) {
      this.secure = secure;
      return this;
    }

    public ResponseCookieBuilder httpOnly(boolean httpOnly) {
      this.httpOnly = httpOnly;
      return this;
    }

    public ResponseCookieBuilder partitioned(boolean partitioned) {
      this.partitioned = partitioned;
      return this;
    }

    private ResponseCookieBuilder copy() {
      return from(name, value)
          .maxAge(maxAge)
          .domain(domain)
          .path(path)
          .sameSite(sameSite)
          .secure(secure)
          .httpOnly(httpOnly)
          .partitioned(partitioned);
    }

    public ResponseCookie build() {
      return new ResponseCookie(copy());
    }
  }
}
