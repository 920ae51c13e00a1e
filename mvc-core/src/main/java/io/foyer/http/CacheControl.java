package io.foyer.http;

import java.time.Duration;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@code Cache-Control} header, as in {@code CacheControl.maxAge(duration).cachePublic()}.
 * Each method changes this object and returns it.
 */
public class CacheControl {
  /** The directives, in the order in which they are written. */
  private static final List<String> ORDER =
      List.of(
          "max-age",
          "no-cache",
          "no-store",
          "must-revalidate",
          "no-transform",
          "public",
          "private",
          "proxy-revalidate",
          "s-maxage",
          "stale-if-error",
          "stale-while-revalidate",
          "immutable");

  private final @Nullable String[] directives = new String[ORDER.size()];

  protected CacheControl() {}

  public static CacheControl empty() {
    return new CacheControl();
  }

  public static CacheControl maxAge(Duration age) {
    return empty().with("max-age", age.toSeconds());
  }

  public static CacheControl maxAge(long age, TimeUnit unit) {
    return empty().with("max-age", unit.toSeconds(age));
  }

  /** A cache may keep the response, but must ask the server before each use. */
  public static CacheControl noCache() {
    return empty().with("no-cache");
  }

  /** No cache may keep the response. */
  public static CacheControl noStore() {
    return empty().with("no-store");
  }

  public CacheControl mustRevalidate() {
    return with("must-revalidate");
  }

  public CacheControl noTransform() {
    return with("no-transform");
  }

  public CacheControl cachePublic() {
    return with("public");
  }

  public CacheControl cachePrivate() {
    return with("private");
  }

  public CacheControl proxyRevalidate() {
    return with("proxy-revalidate");
  }

  public CacheControl sMaxAge(Duration age) {
    return with("s-maxage", age.toSeconds());
  }

  public CacheControl sMaxAge(long age, TimeUnit unit) {
    return with("s-maxage", unit.toSeconds(age));
  }

  public CacheControl staleIfError(Duration time) {
    return with("stale-if-error", time.toSeconds());
  }

  public CacheControl staleIfError(long time, TimeUnit unit) {
    return with("stale-if-error", unit.toSeconds(time));
  }

  public CacheControl staleWhileRevalidate(Duration time) {
    return with("stale-while-revalidate", time.toSeconds());
  }

  public CacheControl staleWhileRevalidate(long time, TimeUnit unit) {
    return with("stale-while-revalidate", unit.toSeconds(time));
  }

  public CacheControl immutable() {
    return with("immutable");
  }

  private CacheControl with(String name) {
    directives[ORDER.indexOf(name)] = name;
    if (directives[ORDER.indexOf("public")] != null
        && directives[ORDER.indexOf("private")] != null) {
      throw new IllegalStateException("A response cannot be both public and private.");
    }
    return this;
  }

  private CacheControl with(String name, long seconds) {
    directives[ORDER.indexOf(name)] = name + '=' + seconds;
    return this;
  }

  /** Returns the header's value, or null if no directive is set. */
  public @Nullable String getHeaderValue() {
    StringJoiner value = new StringJoiner(", ");
    for (String directive : directives) {
      if (directive != null) {
        value.add(directive);
      }
    }
    return value.length() == 0 ? null : value.toString();
  }

  @Override
  public String toString() {
    return "CacheControl [" + getHeaderValue() + "]";
  }
}
