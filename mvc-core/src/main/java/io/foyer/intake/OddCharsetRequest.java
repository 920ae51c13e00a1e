package io.foyer.intake;

import io.foyer.multipart.internal.ContentTypes;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import org.jspecify.annotations.Nullable;

/**
 * A request whose {@code Content-Type} names an unknown charset. Jetty throws from these two
 * getters then; as on Tomcat, only the code that needs the charset should refuse it.
 */
final class OddCharsetRequest extends HttpServletRequestWrapper {
  OddCharsetRequest(HttpServletRequest request) {
    super(request);
  }

  @Override
  public @Nullable String getContentType() {
    return getHeader("Content-Type");
  }

  @Override
  public @Nullable String getCharacterEncoding() {
    return ContentTypes.parameter(getContentType(), "charset");
  }
}
