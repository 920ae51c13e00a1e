package io.foyer.http.internal;

import io.foyer.core.internal.Limit;
import io.foyer.http.HttpHeaders;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides conditional requests, in the order that RFC 9110, 13.2.2 gives. */
public final class Conditions {
  /** What {@link #evaluate} returns when the request is to be served as usual. */
  public static final int PROCEED = 0;

  private Conditions() {}

  /**
   * Returns 304, 412 or {@link #PROCEED}.
   *
   * @param headers gives a request header by name, or null
   * @param etag the current entity tag, quoted or not, or null if there is none
   * @param lastModified milliseconds since 1970, or a negative number if unknown
   * @throws LimitExceededException if a header lists too many tags
   */
  public static int evaluate(
      String method,
      Function<String, @Nullable String> headers,
      @Nullable String etag,
      long lastModified) {
    boolean safe = method.equals("GET") || method.equals("HEAD");
    String tag = etag == null || etag.isEmpty() ? null : EntityTags.quote(etag);
    long seconds = lastModified / 1000;
    String ifMatch = headers.apply(HttpHeaders.IF_MATCH);
    if (ifMatch != null && !safe) {
      if (!lists(ifMatch, tag, true)) {
        return 412;
      }
    } else if (lastModified >= 0) {
      long since = HttpDates.parse(headers.apply(HttpHeaders.IF_UNMODIFIED_SINCE));
      if (since >= 0 && seconds > since / 1000) {
        return 412;
      }
    }
    String ifNoneMatch = headers.apply(HttpHeaders.IF_NONE_MATCH);
    if (ifNoneMatch != null) {
      // "*" guards against overwriting. A reader that sends it holds no copy to fall back on.
      if (safe && ifNoneMatch.strip().equals("*")) {
        return PROCEED;
      }
      return !lists(ifNoneMatch, tag, false) ? PROCEED : safe ? 304 : 412;
    }
    long since =
        safe && lastModified >= 0
            ? HttpDates.parse(headers.apply(HttpHeaders.IF_MODIFIED_SINCE))
            : -1;
    return since >= 0 && seconds <= since / 1000 ? 304 : PROCEED;
  }

  /** Whether a {@code Range} may be served: there is no {@code If-Range}, or it is still true. */
  public static boolean rangeApplies(
      @Nullable String ifRange, @Nullable String etag, long lastModified) {
    if (ifRange == null) {
      return true;
    }
    long date = HttpDates.parse(ifRange);
    return date >= 0
        ? lastModified >= 0 && date / 1000 == lastModified / 1000
        : etag != null && EntityTags.matchStrongly(ifRange.trim(), etag);
  }

  private static boolean lists(String header, @Nullable String tag, boolean strongly) {
    for (String listed : HeaderText.limited(EntityTags.parse(header), Limit.ETAG_ENTRIES)) {
      if (tag != null
          && (listed.equals("*")
              || (strongly
                  ? EntityTags.matchStrongly(listed, tag)
                  : EntityTags.matchWeakly(listed, tag)))) {
        return true;
      }
    }
    return false;
  }
}
