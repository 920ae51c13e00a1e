package io.foyer.filter;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Gives an encoding to requests that name none, or forces one on requests and responses. Foyer
 * reads forms as UTF-8 without it; it serves other encodings, other servlets and earlier filters.
 */
public class CharacterEncodingFilter extends OncePerRequestFilter {
  private @Nullable String encoding;
  private boolean forceRequestEncoding;
  private boolean forceResponseEncoding;

  public CharacterEncodingFilter() {}

  public CharacterEncodingFilter(String encoding) {
    this(encoding, false);
  }

  public CharacterEncodingFilter(String encoding, boolean forceEncoding) {
    this(encoding, forceEncoding, forceEncoding);
  }

  public CharacterEncodingFilter(
      String encoding, boolean forceRequestEncoding, boolean forceResponseEncoding) {
    this.encoding = known(encoding);
    this.forceRequestEncoding = forceRequestEncoding;
    this.forceResponseEncoding = forceResponseEncoding;
  }

  private static String known(String encoding) {
    if (!Charset.isSupported(encoding)) {
      throw new IllegalArgumentException("There is no encoding named " + encoding + ".");
    }
    return encoding;
  }

  public void setEncoding(@Nullable String encoding) {
    this.encoding = encoding == null ? null : known(encoding);
  }

  public @Nullable String getEncoding() {
    return encoding;
  }

  /** Forces the encoding on both the request and the response. */
  public void setForceEncoding(boolean force) {
    forceRequestEncoding = force;
    forceResponseEncoding = force;
  }

  /** Whether the encoding replaces one that the request names. */
  public void setForceRequestEncoding(boolean force) {
    forceRequestEncoding = force;
  }

  /** Whether the response gets the encoding too. */
  public void setForceResponseEncoding(boolean force) {
    forceResponseEncoding = force;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    if (encoding != null && (forceRequestEncoding || request.getCharacterEncoding() == null)) {
      request.setCharacterEncoding(encoding);
    }
    if (encoding != null && forceResponseEncoding) {
      response.setCharacterEncoding(encoding);
    }
    chain.doFilter(request, response);
  }
}
